import { type Problem, wholeGrid } from '../../cases/problem';
import type { Shape, Vertex } from '../../cases/shapes';
import { type Drawn, drawnOn, placing, rounded } from '../../setup/model/drawing';
import type { DrawingState, PlaygroundState } from '../state';
import type { Store } from '../store';
import type { EditActions } from './edits';
import type { RunActions } from './run';

export const chosenShape = (problem: Problem, { chosen }: DrawingState): Drawn | undefined =>
  drawnOn(problem).find(({ material, index }) => material === chosen?.material && index === chosen.index);

/** A shape of the chosen material that is not in the problem yet. */
export const newDrawn = ({ experiment, drawing: { material } }: PlaygroundState, shape: Shape): Drawn => ({
  material,
  index: experiment.problem[material]?.length ?? 0,
  shape,
});

/** Drawing bodies and patches on the flow. */
export class DrawingActions {
  constructor(
    private readonly store: Store,
    private readonly edits: EditActions,
    private readonly run: RunActions,
  ) {}

  chooseShapeKind(kind: DrawingState['kind']): void {
    this.update({ kind, corners: [] });
  }

  chooseMaterial(material: DrawingState['material']): void {
    this.update({ material });
  }

  chooseShape(chosen: DrawingState['chosen']): void {
    this.update({ chosen });
  }

  /** Restarts the run with a shape in its place, or without it. */
  placeShape(drawn: Drawn, shape: Shape | undefined): void {
    const { problem } = this.store.state.experiment;
    const refusal = this.edits.changeProblem(placing(problem, drawn, shape && rounded(shape, wholeGrid(problem))));
    this.update({ refusal, corners: [], chosen: shape && drawn });
  }

  addShape(shape: Shape): void {
    this.placeShape(newDrawn(this.store.state, shape), shape);
  }

  /** Shapes are drawn on the initial state, so the run goes back to it. */
  addCorners(corners: readonly Vertex[]): void {
    this.run.seek(0);
    this.update({ corners: [...this.store.state.drawing.corners, ...corners], chosen: undefined });
  }

  closePolygon(): void {
    const { corners } = this.store.state.drawing;
    if (corners.length >= 3) this.addShape({ kind: 'polygon', numbers: corners.flat() });
  }

  /** Takes back an open polygon's last corner, or else the last change. */
  undoDrawing(): void {
    const { corners } = this.store.state.drawing;
    if (corners.length > 0) this.update({ corners: corners.slice(0, -1) });
    else this.edits.undo();
  }

  stopDrawing(): void {
    this.update({ corners: [], chosen: undefined, refusal: undefined });
  }

  private update(changes: Partial<DrawingState>): void {
    this.store.set({ drawing: { ...this.store.state.drawing, ...changes } });
  }
}
