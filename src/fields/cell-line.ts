/** The few cells around a face that the close-up shows, with all that the solver did at their faces. */

import { ROW_LENGTH } from '../cases/cells';
import { type Problem, solvedGrid, wholeGrid } from '../cases/problem';
import { fitsWhole, isRow } from '../setup/model/close-up';
import { type Numerics, sensorKey } from '../setup/model/numerics';
import { discretisationOf } from '../setup/model/resolve';
import { flatIndex, indices, spacing } from '../solver/grid';
import { type FaceAddress, type FaceReport, STENCIL, type State } from '../solver/inspect';
import type { Observer } from '../solver/observer';
import type { Simulation, Snapshot } from '../solver/simulation';
import { fold, inspectUnfolded } from './mirror';
import { type Cut, planeOf } from './plane';
import type { Preview } from './preview';
import { faceOnCells } from './regrid';

/** So many more cells are known at each end, since the curves of those on show depend on them. */
export const MARGIN = 2;
const MOST_MAP_CELLS = 160;

export interface LineRequest {
  readonly face: FaceAddress;
  /** The grid that the face is on. A panel on another takes its own nearest. */
  readonly cells: readonly number[];
  readonly cut: Cut;
  /** Asks for the cells a step later, which costs that step. */
  readonly withNext: boolean;
}

/** The density on the plane that holds the line, x fastest, with few cells. */
export interface SmallMap {
  readonly columns: number;
  readonly rows: number;
  readonly density: Float32Array;
  /** Where the line's cells start and end, as shares of the plane: across, then up. */
  readonly window: readonly (readonly number[])[];
}

export interface CellLine {
  readonly numerics: Numerics;
  readonly time: number;
  readonly steps: number;
  /** Face k is the low side of cell k. There are none beyond an edge, unless it is periodic. */
  readonly faces: readonly (FaceReport | undefined)[];
  /** The face that was asked for. */
  readonly focus: number;
  /** Whether these are all the cells of a row. */
  readonly isWholeRow: boolean;
  /** With the margin, so cell k is entry k + `MARGIN`. */
  readonly cells: readonly State[];
  /** Without the margin: how much of each cell's rim a body covers. */
  readonly covered: readonly number[];
  readonly spacing: number;
  /** Present if asked for. It has no cells if the step fails. */
  readonly next?: { readonly timeStep: number; readonly cells?: readonly State[] };
  readonly map?: SmallMap;
}

/** What a panel knows of one frame. */
export interface LineSource {
  readonly simulation: Simulation;
  readonly observer: Observer;
  readonly snapshot: Snapshot;
  readonly numerics: Numerics;
}

/** Reads a cell from the stencil of the nearest face that there is. */
function fromStencils<T>(faces: CellLine['faces'], cell: number, read: (face: FaceReport) => readonly T[]): T {
  const [least, most] = [faces.findIndex(Boolean), faces.findLastIndex(Boolean)];
  const face = Math.max(least, Math.min(most, cell + 1));
  const entry = cell + 1 - face - STENCIL[0];
  return read(faces[face] as FaceReport)[Math.max(0, Math.min(STENCIL.length - 1, entry))];
}

const cellsOf = (faces: CellLine['faces']): State[] =>
  indices(ROW_LENGTH + 2 * MARGIN).map((entry) => fromStencils(faces, entry - MARGIN, ({ cells }) => cells));

function smallMap(problem: Problem, { observer, snapshot }: LineSource, cut: Cut, start: FaceAddress): SmallMap {
  const plane = planeOf(problem, cut);
  const [solved, values] = [solvedGrid(problem), observer.cellQuantity(snapshot, 'density')];
  const [across, up = 1] = plane.grid.cells;
  const [columns, rows] = [across, up].map((count) => Math.min(count, MOST_MAP_CELLS));
  const density = Float32Array.from({ length: columns * rows }, (_, index) => {
    const [column, row] = [((index % columns) * across) / columns, (Math.floor(index / columns) * up) / rows];
    return values[flatIndex(solved, fold(solved, plane.cellAt(Math.floor(column), Math.floor(row))))];
  });
  const window = [across, up].map((count, direction) => {
    const along = plane.axes[direction];
    return [0, along === start.axis ? ROW_LENGTH : 1].map((cells) => ((start.cell[along] ?? 0) + cells) / count);
  });
  return { columns, rows, density, window };
}

/** The frame as it would be with the sensor that is being typed. */
export function withPreview(source: LineSource, { numerics: typed, family }: Preview): LineSource {
  const numerics = { ...source.numerics, [sensorKey(family)]: typed[sensorKey(family)] };
  return { ...source, numerics, snapshot: { ...source.snapshot, discretisation: discretisationOf(numerics) } };
}

export function cutLine(problem: Problem, source: LineSource, { face, cells, cut, withNext }: LineRequest): CellLine {
  const { simulation, observer, snapshot, numerics } = source;
  const grid = wholeGrid(problem);
  const [axis, ...cell] = faceOnCells([face.axis, ...face.cell], cells, grid.cells);
  const count = grid.cells[axis];
  // The face stands in the middle, unless that would show more ghost cells than any face reads.
  const loops = problem.octant === 'on' || simulation.flow.boundaries[axis][0] === 'periodic';
  const centred = cell[axis] + 1 - ROW_LENGTH / 2;
  const kept = loops ? centred : Math.max(-MARGIN, Math.min(count + MARGIN - ROW_LENGTH, centred));
  const first = fitsWhole(problem) ? 0 : kept;
  const facesOf = (state: Snapshot): CellLine['faces'] =>
    indices(ROW_LENGTH + 1).map((k) =>
      !loops && (first + k < 0 || first + k > count)
        ? undefined
        : inspectUnfolded(
            problem,
            { axis, cell: cell.with(axis, (loops ? (first + k + count) % count : first + k) - 1) },
            (solved) => observer.inspect(state, solved),
          ),
    );

  const faces = facesOf(snapshot);
  const map = isRow({ problem }) ? undefined : smallMap(problem, source, cut, { axis, cell: cell.with(axis, first) });
  const step = withNext ? simulation.stepFrom(snapshot) : undefined;
  return {
    numerics,
    time: snapshot.time,
    steps: snapshot.steps,
    faces,
    focus: cell[axis] + 1 - first,
    isWholeRow: fitsWhole(problem),
    cells: cellsOf(faces),
    covered: indices(ROW_LENGTH).map((k) => fromStencils(faces, k, ({ covered }) => covered)),
    spacing: spacing(grid, axis),
    next: step && { timeStep: step.timeStep, cells: step.next.failure ? undefined : cellsOf(facesOf(step.next)) },
    map,
  };
}
