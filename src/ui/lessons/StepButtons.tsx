import { ChevronLeft, ChevronRight, Lightbulb, Play, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Stop } from '../../lessons/stops';
import type { LessonState } from '../../playground/state';
import { nextMove } from '../../playground/step-phase';
import { Button } from '../controls/Button';
import { playground } from '../state/page';

const MOVES = {
  run: { icon: Play, label: 'Run' },
  answer: { icon: Lightbulb, label: 'Answer' },
  next: { icon: ChevronRight, label: 'Next' },
};

/** The clicker's two keys. */
export function StepButtons({
  stop: { previous, next },
  state,
}: {
  readonly stop: Stop;
  readonly state: LessonState;
}): ReactNode {
  const [move, isAway] = [nextMove(state), state.detour !== undefined];
  return (
    <>
      <Button
        icon={isAway ? Undo2 : ChevronLeft}
        label={isAway ? 'Return to this step' : 'Previous step'}
        shortcut="PgUp"
        showLabel="never"
        tone="outlined"
        disabled={!isAway && !previous}
        onClick={playground.goBack}
      />
      <Button
        {...MOVES[move]}
        shortcut="PgDn"
        tone="primary"
        disabled={move === 'next' && !next}
        onClick={playground.goOn}
      />
    </>
  );
}
