import { type ReactNode, useState } from 'react';
import { differenceBetween } from '../../../lessons/draft-versions';
import { Button } from '../../controls/Button';
import { shelf } from './shelf';

interface EarlierVersionsProps {
  readonly id: string;
  /** The draft's words as they are now. */
  readonly text: string;
  onRestore(text: string): void;
}

const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });
const EXCERPT_LENGTH = 120;

/** What a version has that the draft has not. */
function excerptOf(version: string, draft: string): string {
  const { start, lost } = differenceBetween(version, draft);
  if (lost === 0) return `Before ${(draft.length - version.length).toLocaleString('en')} characters were added.`;
  const from = Math.max(start - EXCERPT_LENGTH / 4, version.slice(0, start).lastIndexOf('\n') + 1);
  return version.slice(from, from + EXCERPT_LENGTH);
}

export function EarlierVersions({ id, text, onRestore }: EarlierVersionsProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  // Whoever has just wiped the text should not have to look for the way back.
  const isShown = isOpen || text.trim().length < 2;
  const versions = isShown ? shelf.versionsOf(id).filter((version) => version.text !== text) : [];
  return (
    <details open={isShown} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Earlier versions</summary>
      {isShown && versions.length === 0 && <p className="note">There are none yet.</p>}
      <ul className="versions">
        {versions.toReversed().map((version) => (
          <li key={version.text}>
            <div>
              {TIME.format(version.time)}
              <p className="note">{excerptOf(version.text, text)}</p>
            </div>
            <Button label="Restore" tone="outlined" onClick={() => onRestore(version.text)} />
          </li>
        ))}
      </ul>
    </details>
  );
}
