import { type ReactNode, useEffect, useRef } from 'react';
import type { Mark } from '../../lessons/homework/marks';
import { describeBound, type Homework } from '../../score/homework/homework';
import { TRIALS } from '../../score/trials';
import { Verdict } from './Verdict';

interface MarksTableProps {
  readonly homework: Homework;
  readonly marks: readonly Mark[];
  readonly names: readonly string[];
  readonly chosen?: number;
  onChoose(index: number): void;
}

const remarkOn = ({ entry, changed, notes }: Mark): string =>
  entry && changed.length > 0 ? 'Changed a fixed part' : entry && notes.length > 0 ? 'See the note' : '';

export function MarksTable({ homework: { goals }, marks, names, chosen, onChoose }: MarksTableProps): ReactNode {
  const chosenRow = useRef<HTMLTableRowElement>(null);
  useEffect(() => {
    if (chosen !== undefined) chosenRow.current?.scrollIntoView({ block: 'nearest' });
  }, [chosen]);
  return (
    <div className="marks-table">
      <table aria-label="Marks">
        <thead>
          <tr>
            <th scope="col">Student</th>
            {goals.map((goal, at) => (
              <th key={at} scope="col">
                {TRIALS[goal.trial].label} <span className="note">{describeBound(goal)}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {marks.map((mark, index) => (
            <tr
              key={index}
              ref={index === chosen ? chosenRow : undefined}
              aria-current={index === chosen}
              onClick={() => onChoose(index)}
            >
              <th scope="row">
                <button type="button" dir="auto">
                  {names[index]}
                </button>
                <span className="error">{remarkOn(mark)}</span>
              </th>
              {mark.entry ? (
                goals.map((goal, at) => (
                  <td key={at}>
                    <Verdict goal={goal} scores={mark.scores} />
                  </td>
                ))
              ) : (
                <td colSpan={goals.length} className="error">
                  Bad link
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
