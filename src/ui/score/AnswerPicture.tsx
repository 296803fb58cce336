import './score.css';
import { type ReactNode, useEffect, useRef } from 'react';
import type { Problem } from '../../cases/problem';
import { heatmapOf } from '../../render/palette';
import { fieldScale } from '../../render/scales';
import { spansOf, windowOf } from '../../render/scene';
import type { ConvergedField } from '../../score/converged/answer';
import type { View } from '../../setup/link/view';
import { valueLabel } from '../../setup/model/fields';

export interface AnswerPictureProps {
  readonly problem: Problem;
  readonly view: View;
  readonly field?: ConvergedField;
}

/** The converged answer in the panels' colours, and of the part of the flow that they show. */
export function AnswerPicture({ problem, view, field }: AnswerPictureProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { low, high, map } = fieldScale(problem, view);
  useEffect(() => {
    if (!field || !canvas.current) return;
    const { cells, values } = field;
    const image = heatmapOf(
      Float64Array.from(values).map((value) => (value - low) / (high - low)),
      cells,
      map,
    );
    Object.assign(canvas.current, { width: cells, height: cells }).getContext('2d')?.putImageData(image, 0, 0);
  }, [field, low, high, map]);

  const window = windowOf(view);
  const [[[left], [bottom]], [across, up]] = [window, spansOf(window)];
  const percent = (share: number): string => `${100 * share}%`;
  const place = { left: percent(-left / across), bottom: percent(-bottom / up), width: percent(1 / across) };
  return (
    <div className="answer-picture" style={{ aspectRatio: across / up }}>
      <canvas ref={canvas} style={place} role="img" aria-label={`${valueLabel(view.field)} of the converged answer`} />
    </div>
  );
}
