import { SHOWN_FLAGS, type ShownFlag } from '../numerics/flags';
import { limits } from '../numerics/scheme';
import { UPWIND, UPWINDING } from '../numerics/upwinding';
import { TALLY } from './diagnostics';
import { digestState } from './digest';
import type { Engine, Runner } from './engine';
import { cellCount, indices } from './grid';
import { type FaceAddress, type FaceReport, inspectFace } from './inspect';
import { TALLY_SIZE } from './layout';
import { CELL_QUANTITIES, type CellQuantity, type FaceQuantity } from './quantities';
import type { Simulation, Snapshot } from './simulation';
import { SHOWN_STATE } from './tile';
import type { Reals } from './workspace';

/** Cell means, extremes, and the share of faces that carry each flag. Solid cells are left out. */
export interface Sums {
  readonly mass: number;
  readonly energy: number;
  readonly kineticEnergy: number;
  readonly enstrophy: number;
  readonly densityMin: number;
  readonly densityMax: number;
  readonly flagged: Record<ShownFlag, number>;
  /** The share of faces that any sensor flagged. */
  readonly sensed: number;
}

export interface Diagnostics extends Sums {
  /** The share of faces at which a limiter moved a state from its linear value, by more than round-off. */
  readonly moved: number;
}

/** A snapshot with the solver's flags for it. */
export interface FlaggedState {
  readonly snapshot: Snapshot;
  /** Per cell, x fastest: the flags of its faces. */
  readonly flags: Uint8Array;
}

export interface Capture extends FlaggedState {
  readonly diagnostics: Diagnostics;
}

/** Looks at a simulation's present and past states, between its steps and without disturbing them. */
export class Observer {
  private readonly engine: Engine;
  private loaded?: Snapshot;
  /** The snapshot whose slopes are stored, and the run's progress at that time: a step overwrites them. */
  private prepared?: { snapshot: Snapshot; progress: object };

  constructor(private readonly simulation: Simulation) {
    this.engine = simulation.engine;
  }

  /** `spent` is an earlier capture that is no longer wanted. Its arrays are filled again. */
  capture(spent?: FlaggedState): Capture {
    const summed = this.summed(spent);
    const moved = this.movedFaces(summed.snapshot) / this.gasCells / this.simulation.flow.grid.cells.length;
    return { ...summed, diagnostics: { ...summed.diagnostics, moved } };
  }

  /** A capture without its count of moved faces, which costs more than all the rest. */
  summed(spent?: FlaggedState): FlaggedState & { readonly diagnostics: Sums } {
    const snapshot = this.simulation.snapshot(spent?.snapshot.state);
    this.show(snapshot).run('tallyState');
    return { snapshot, flags: this.copyOfFlags(spent?.flags), diagnostics: this.sumTallies() };
  }

  /** A capture without any diagnostics. */
  flaggedState(spent?: FlaggedState): FlaggedState {
    const snapshot = this.simulation.snapshot(spent?.snapshot.state);
    this.load(snapshot).run('copyFlags');
    return { snapshot, flags: this.copyOfFlags(spent?.flags) };
  }

  /** One value per cell, x fastest. */
  cellQuantity(snapshot: Snapshot, quantity: CellQuantity): Reals {
    return this.borrowCellQuantity(snapshot, quantity).slice();
  }

  /** The solver's own array, which the next quantity overwrites. */
  borrowCellQuantity(snapshot: Snapshot, quantity: CellQuantity): Reals {
    const runner = quantity === 'density' ? this.load(snapshot) : this.show(snapshot);
    this.engine.workspace.setArgument('quantity', CELL_QUANTITIES.indexOf(quantity));
    runner.run('extractCellQuantity');
    return this.engine.workspace.values;
  }

  borrowFaceQuantity(snapshot: Snapshot, quantity: FaceQuantity): Reals {
    this.show(snapshot);
    const runner = this.engine.use(snapshot.discretisation, quantity);
    for (const axis of this.simulation.flow.grid.cells.keys()) runner.run('extractFaceQuantity', axis);
    return this.engine.workspace.values;
  }

  inspect(snapshot: Snapshot, face: FaceAddress): FaceReport {
    const runner = this.show(snapshot);
    this.engine.workspace.setConstant('lookAhead', snapshot.lookAhead);
    return inspectFace(runner, face);
  }

  digest(snapshot: Snapshot): string {
    return digestState(this.engine.workspace, snapshot.state);
  }

  private get gasCells(): number {
    return cellCount(this.simulation.flow.grid) - (this.engine.solidCells?.count ?? 0);
  }

  private copyOfFlags(into: Uint8Array = new Uint8Array(this.engine.workspace.flags.length)): Uint8Array {
    into.set(this.engine.workspace.flags);
    return into;
  }

  /** Makes a snapshot the state that passes read. */
  private load(snapshot: Snapshot): Runner {
    const { workspace } = this.engine;
    if (this.loaded !== snapshot) workspace.arrayBytes(workspace.layout.shown).set(snapshot.state);
    this.loaded = snapshot;
    workspace.setArgument('source', SHOWN_STATE);
    workspace.setArgument('time', snapshot.time);
    return this.engine.use(snapshot.discretisation);
  }

  /** Loads a snapshot, and stores its slopes. */
  private show(snapshot: Snapshot): Runner {
    const runner = this.load(snapshot);
    const { progress, flow } = this.simulation;
    if (this.prepared?.snapshot === snapshot && this.prepared.progress === progress) return runner;
    for (const axis of flow.grid.cells.keys()) runner.run('storeSlopes', axis);
    this.prepared = { snapshot, progress };
    return runner;
  }

  /** Runs the solver's own limiting on the shown state, with full upwinding, so that the limiters alone move anything. */
  private movedFaces({ discretisation }: Snapshot): number {
    const { words, layout, flow } = this.engine.workspace;
    const upwind = Object.fromEntries(Object.values(UPWINDING).map(({ key }) => [key, UPWIND]));
    const runner = this.engine.use({ ...discretisation, parameters: { ...discretisation.parameters, ...upwind } });
    if (!limits(runner.options.scheme)) return 0;
    words[layout.movedFaces / 4] = 0;
    for (const axis of flow.grid.cells.keys()) runner.run('countMovedFaces', axis);
    return words[layout.movedFaces / 4];
  }

  private sumTallies(): Sums {
    const { doubles, layout, flow } = this.engine.workspace;
    const column = (entry: number): number[] =>
      indices(layout.tiling.tileCount(0)).map((tile) => doubles[layout.tallies / 8 + tile * TALLY_SIZE + entry]);
    const perCell = (entry: number): number => column(entry).reduce((total, value) => total + value) / this.gasCells;
    const perFace = (entry: number): number => perCell(entry) / flow.grid.cells.length;
    const flagged = SHOWN_FLAGS.map((name, k) => [name, perFace(TALLY.flagged + k)]);
    return {
      mass: perCell(TALLY.mass),
      energy: perCell(TALLY.energy),
      kineticEnergy: perCell(TALLY.kineticEnergy),
      enstrophy: perCell(TALLY.enstrophy),
      densityMin: column(TALLY.densityMin).reduce((a, b) => Math.min(a, b)),
      densityMax: column(TALLY.densityMax).reduce((a, b) => Math.max(a, b)),
      flagged: Object.fromEntries(flagged),
      sensed: perFace(TALLY.sensed),
    };
  }
}
