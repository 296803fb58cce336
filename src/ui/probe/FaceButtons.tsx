import { Axis3d, ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { wholeGrid } from '../../cases/problem';
import { faceInFocus, isRow } from '../../setup/model/close-up';
import { finestProblem } from '../../setup/model/panel-grids';
import { AXIS_NAMES, indices } from '../../solver/grid';
import { Button } from '../controls/Button';
import { useExperiment, useView } from '../state/hooks';
import { playground } from '../state/page';

interface FaceButtonsProps {
  /** The axes that the face may be turned to. By default, all of the grid's. */
  readonly axes?: readonly number[];
  /** For the two arrows. */
  readonly className?: string;
}

/** Moves the face in focus along its axis, or turns it to the next. */
export function FaceButtons({ axes, className }: FaceButtonsProps): ReactNode {
  const [experiment, view] = [useExperiment(), useView()];
  const { axis, cell } = faceInFocus({ experiment, view });
  const { cells } = wholeGrid(finestProblem(experiment));
  const turns = axes ?? indices(cells.length);
  const otherAxis = turns[(turns.indexOf(axis) + 1) % turns.length];
  return (
    <>
      <Button
        icon={ChevronLeft}
        label={`Previous face along ${AXIS_NAMES[axis]}`}
        showLabel="never"
        className={className}
        disabled={cell[axis] < 0}
        onClick={() => playground.moveFace(-1)}
      />
      <Button
        icon={ChevronRight}
        label={`Next face along ${AXIS_NAMES[axis]}`}
        showLabel="never"
        className={className}
        disabled={cell[axis] >= cells[axis] - 1}
        onClick={() => playground.moveFace(1)}
      />
      {otherAxis !== axis && !isRow(experiment) && (
        <Button
          icon={Axis3d}
          label={`Face along ${AXIS_NAMES[otherAxis]} instead`}
          showLabel="never"
          onClick={() => playground.setView({ face: [otherAxis, ...cell] })}
        />
      )}
    </>
  );
}
