import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { number } from '../../setup/link/codecs';
import { blockName, chooseColumns } from '../../tables/curve';
import type { Reference } from '../../tables/overlay';
import { Button } from '../controls/Button';
import { Checkbox } from '../controls/Checkbox';
import { ChoiceInput } from '../controls/ChoiceInput';
import { NumberInput } from '../controls/NumberInput';

interface ReferenceFormProps {
  readonly reference: Reference;
  readonly notes: readonly string[];
  onChange(changed?: Reference): void;
}

const ANY_NUMBER = number(-1e30, 1e30);

/** Which curve of a dropped table is drawn, and where. */
export function ReferenceForm({ reference, notes, onChange }: ReferenceFormProps): ReactNode {
  const { table, block, wanted } = reference;
  const choice = (
    label: string,
    value: number,
    names: readonly string[],
    change: (index: number) => Partial<Reference>,
  ): ReactNode => (
    <ChoiceInput
      spec={{ label }}
      value={`${value}`}
      options={Object.fromEntries(names.entries())}
      onChange={(index) => onChange({ ...reference, ...change(Number(index)) })}
    />
  );
  const columns = table.blocks[block].columns.map(({ name }) => name);
  const mapping = (axis: 'x' | 'y', part: 'scale' | 'shift'): ReactNode => {
    const key = `${axis}Mapping` as const;
    const label = part === 'scale' ? `Multiply ${axis} by` : `Then add to ${axis}`;
    return (
      <NumberInput
        spec={{ label, help: '', codec: ANY_NUMBER }}
        value={reference[key][part]}
        onCommit={(value) => onChange({ ...reference, [key]: { ...reference[key], [part]: value } })}
      />
    );
  };

  return (
    <div className="reference">
      {notes.length > 0 && (
        <p className="note" role="status">
          {notes.join(' ')}
        </p>
      )}
      <div className="fields">
        {table.blocks.length > 1 &&
          choice(
            'Curve',
            block,
            table.blocks.map((_, index) => blockName(table, index)),
            (index) => ({ block: index, ...chooseColumns(table.blocks[index], wanted) }),
          )}
        {choice('Column for x', reference.x, columns, (x) => ({ x }))}
        {choice('Column for y', reference.y, columns, (y) => ({ y }))}
      </div>
      <details>
        <summary>Shift and scale</summary>
        <div className="fields">
          {mapping('x', 'scale')}
          {mapping('x', 'shift')}
          {mapping('y', 'scale')}
          {mapping('y', 'shift')}
        </div>
      </details>
      <div className="row spread">
        <Checkbox
          label="Divide by its first value"
          checked={reference.dividesByFirst}
          onChange={(dividesByFirst) => onChange({ ...reference, dividesByFirst })}
        />
        <Button icon={X} label="Remove table" onClick={() => onChange()} />
      </div>
    </div>
  );
}
