import { create } from 'zustand';
import { type Material, wholeGrid } from '../../cases/problem';
import type { Shape, Vertex } from '../../cases/shapes';
import { type Drawn, drawnOn, placing, rounded } from '../../setup/model/drawing';
import { changeProblem } from '../state/edits';
import { useSetup } from '../state/setup-store';

interface DrawingState {
  readonly kind: Shape['kind'];
  readonly material: Material;
  readonly chosen?: Pick<Drawn, 'material' | 'index'>;
  /** Those of a polygon that is not closed yet. */
  readonly corners: readonly Vertex[];
  /** Why the last change was not made. */
  readonly refusal?: string;
}

export const useDrawing = create<DrawingState>(() => ({ kind: 'circle', material: 'bodies', corners: [] }));

export function useChosenShape(): Drawn | undefined {
  const chosen = useDrawing((state) => state.chosen);
  const problem = useSetup(({ experiment }) => experiment.problem);
  return drawnOn(problem).find(({ material, index }) => material === chosen?.material && index === chosen.index);
}

/** Restarts the run with a shape in its place, or without it. */
export function place(drawn: Drawn, shape: Shape | undefined): void {
  const { problem } = useSetup.getState().experiment;
  const refusal = changeProblem(placing(problem, drawn, shape && rounded(shape, wholeGrid(problem))));
  useDrawing.setState({ refusal, corners: [], chosen: shape && drawn });
}

/** A shape of the chosen material that is not in the problem yet. */
export function newDrawn(shape: Shape): Drawn {
  const { material } = useDrawing.getState();
  return { material, index: useSetup.getState().experiment.problem[material]?.length ?? 0, shape };
}

export const add = (shape: Shape): void => place(newDrawn(shape), shape);

export function closePolygon(): void {
  const { corners } = useDrawing.getState();
  if (corners.length >= 3) add({ kind: 'polygon', numbers: corners.flat() });
}
