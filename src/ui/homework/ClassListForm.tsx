import { FolderOpen, ListChecks } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ListLayout } from '../../score/class-list/layout';
import { readClassList } from '../../score/class-list/read-list';
import { columnLabels, describeColumns } from '../../score/link-list';
import { Button } from '../controls/Button';
import { ChoiceInput } from '../controls/ChoiceInput';
import { FileButton } from '../controls/FileButton';
import { usePlayground } from '../state/hooks';
import { playground } from '../state/page';

export function ClassListForm(): ReactNode {
  const pasted = usePlayground(({ classList }) => classList.pasted);
  return (
    <>
      <p>
        Paste the class’s links, or drop a form’s export on the page. Each is solved again, against the goals of this
        step. Nothing leaves this browser.
      </p>
      <textarea
        className="class-links"
        aria-label="The class’s links"
        placeholder="One link on each line, or rows from a spreadsheet"
        spellCheck={false}
        value={pasted}
        onChange={({ target }) => playground.changeClassList({ pasted: target.value })}
      />
      <div className="row">
        <Button
          icon={ListChecks}
          label="Mark them"
          tone="primary"
          disabled={!pasted.trim()}
          onClick={() => readClassList(new Blob([pasted])).then(playground.openClassList)}
        />
        <FileButton
          icon={FolderOpen}
          label="Open a file"
          tone="outlined"
          onFile={(file) => readClassList(file, file.name).then(playground.openClassList)}
        />
      </div>
    </>
  );
}

/** Says which columns were taken, and offers the others. */
export function ColumnForm({ layout }: { readonly layout: ListLayout }): ReactNode {
  const choice = usePlayground(({ classList }) => classList.choice);
  const taken = describeColumns(layout, choice);
  if (!taken && layout.width < 2) return null;
  // Keys that are plain numbers would be listed before the first.
  const options = {
    found: 'As found',
    ...Object.fromEntries(columnLabels(layout).map((label, at) => [`c${at}`, label])),
  };
  const input = (label: string, column: number | undefined, choose: (column?: number) => object): ReactNode => (
    <ChoiceInput<string>
      spec={{ label }}
      value={column === undefined ? 'found' : `c${column}`}
      options={options}
      onChange={(value) =>
        playground.changeClassList({
          choice: { ...choice, ...choose(value === 'found' ? undefined : Number(value.slice(1))) },
        })
      }
    />
  );
  return (
    <details className="note">
      <summary>{taken ? `The ${taken}` : 'Each line is read as a name and a link.'}</summary>
      <div className="fields">
        {input('Column of links', choice.link, (link) => ({ link }))}
        {input('Column of names', choice.names?.[0], (name) => ({ names: name === undefined ? undefined : [name] }))}
      </div>
    </details>
  );
}
