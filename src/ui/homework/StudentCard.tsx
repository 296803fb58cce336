import type { ReactNode } from 'react';
import type { Mark } from '../../lessons/homework/marks';
import { type Homework, trialsOf } from '../../score/homework/homework';
import { partLabel, partOf } from '../../score/homework/parts';
import type { Results } from '../../score/results';
import { TRIALS } from '../../score/trials';
import { TextLink } from '../controls/TextLink';
import { openGoal } from './open-goal';

interface StudentCardProps {
  readonly homework: Homework;
  readonly mark: Mark;
  readonly name: string;
  readonly hidesNames: boolean;
  readonly results: Results;
}

/** One student's sensor and reasoning. A bad link's fault may quote the list, so it is hidden with the names. */
export function StudentCard({ homework, mark, name, hidesNames, results }: StudentCardProps): ReactNode {
  const { entry, changed, signed, notes } = mark;
  return (
    <section className="student-card" aria-label="The chosen student">
      <h3>
        <bdi>{name}</bdi>{' '}
        <span className="note">
          line {mark.line}
          {!hidesNames && signed && signed !== name && `, signed “${signed}”`}
        </span>
      </h3>
      {entry &&
        [...changed, ...homework.free].map((key) => (
          <p key={key} className={changed.includes(key) ? 'error' : undefined}>
            {partLabel(key)}
            {changed.includes(key) && ', which is not free'}: <code>{partOf(entry.numerics, key)}</code>
          </p>
        ))}
      {mark.reasoning && (
        <blockquote className="reasoning" dir="auto">
          {mark.reasoning}
        </blockquote>
      )}
      {notes.length > 0 && (
        <p className="error">{hidesNames && !entry ? 'Show the names to see what is wrong.' : notes.join(' ')}</p>
      )}
      {entry && (
        <p className="row note">
          Run:
          {trialsOf(homework).map((trial) => (
            <TextLink key={trial} onClick={() => openGoal(trial, entry, results)}>
              {TRIALS[trial].label}
            </TextLink>
          ))}
        </p>
      )}
    </section>
  );
}
