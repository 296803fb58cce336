import { transfer, wrap } from 'comlink';
import { type Problem, solvedGrid, wholeGrid } from '../cases/problem';
import { fieldCsv } from '../export/field-csv';
import { vtiFile } from '../export/vti';
import { type CellLine, cutLine, type LineRequest, withPreview } from '../fields/cell-line';
import { readFieldSet } from '../fields/field-set';
import { inspectUnfolded } from '../fields/mirror';
import type { Cut } from '../fields/plane';
import { type Preview, previewFlags } from '../fields/preview';
import { faceOnCells } from '../fields/regrid';
import { buffersOf, cutSlice, type Slice, type SliceRequest } from '../fields/slice';
import { Pool } from '../pool/pool';
import type { TileWorker } from '../pool/tile-worker';
import type { Experiment } from '../setup/model/experiment';
import type { Method } from '../setup/model/method';
import { finestProblem, panelProblem } from '../setup/model/panel-grids';
import type { Scheduler } from '../solver/executor';
import type { FaceAddress, FaceReport } from '../solver/inspect';
import { distancesIn, finalDensity } from './distances';
import { type Detail, Panel, type PanelState } from './panel';

/** However far the target, the coordinator answers within about this time, so that the page can be heard. */
const LONGEST_BURST_MILLISECONDS = 200;
/** While it works ahead it looks up this often. Much shorter bursts would each wait for the browser's least timeout. */
const AHEAD_BURST_MILLISECONDS = 16;

export type FieldFormat = 'csv' | 'vti';

/** A frame that is still to be solved. */
export interface Target {
  readonly time: number;
  readonly detail?: Detail;
}

/** The worker that owns panels, and hands their tiles to the pool. Comlink exposes these methods; each list has one entry per panel. */
export class Coordinator {
  private readonly pool: Pool;
  private readonly panels: Panel[] = [];
  /** As it began. Its grids never change. */
  private readonly experiment: Experiment;
  private lastFrame = 0;
  /** The frames that it has set out for unasked, and the states of those that it has kept already. */
  private expected: readonly Target[] = [];
  private early: PanelState[][] = [];
  private headStart?: ReturnType<typeof setTimeout>;
  /** What went wrong in a head start, when nobody was waiting for an answer. */
  private unreported?: unknown;

  constructor(problem: Problem, methods: readonly Method[], workers: readonly MessagePort[], scheduler?: Scheduler) {
    this.pool = new Pool(
      problem,
      workers.map((port) => wrap<TileWorker>(port)),
    );
    this.experiment = { problem, panels: methods };
    for (const method of methods) {
      const own = panelProblem(problem, method);
      this.panels.push(new Panel(own, method, scheduler ?? this.pool.schedulerFor(own), this.panels));
    }
  }

  /**
   * Steps whichever panel is furthest behind until all stand at the target's time, and keeps the result as a frame.
   * It then sets out for the frames that are `expected` next, under the next ids, while the page is busy with this one. If another is asked for
   * instead, it goes back, so no answer depends on them.
   */
  advance(
    target: Target,
    frame: number,
    framesToForget: readonly number[],
    expected: readonly Target[] = [],
  ): PanelState[] {
    this.endHeadStart([target, ...expected]);
    this.forget(framesToForget);
    const deadline = performance.now() + LONGEST_BURST_MILLISECONDS;
    this.stepTowards(target.time, deadline);
    const isInTime = this.early.length > 0 || performance.now() < deadline;
    const states = this.early.shift() ?? this.keep(frame, target);
    [this.lastFrame, this.expected] = [frame, isInTime ? expected : []];
    this.workAhead();
    return states.every(({ finished }) => finished) ? this.withDistances(frame, states) : states;
  }

  /** Makes a kept frame the present again, to go on from it with these methods. */
  resume(frame: number, methods: readonly Method[]): void {
    this.endHeadStart();
    for (const [index, panel] of this.panels.entries()) panel.resume(frame, methods[index]);
  }

  slice(index: number, frame: number, request: SliceRequest, spent?: Slice): Slice {
    const panel = this.panels[index];
    const slice = cutSlice(panel.problem, panel.observer, panel.frame(frame).capture, request, spent);
    return transfer(slice, buffersOf(slice));
  }

  preview(index: number, frame: number, preview: Preview, cut: Cut): Uint8Array {
    const panel = this.panels[index];
    return previewFlags(panel.problem, panel.observer, panel.frame(frame).capture, preview, cut);
  }

  forget(frames: readonly number[]): void {
    for (const panel of this.panels) panel.forget(frames);
  }

  /** The face is one of the finest grid. A panel on another reports on its own nearest. */
  inspect(frame: number, { axis, cell }: FaceAddress): FaceReport[] {
    const finest = wholeGrid(finestProblem(this.experiment));
    return this.panels.map((panel) => {
      const [, ...own] = faceOnCells([axis, ...cell], finest.cells, wholeGrid(panel.problem).cells);
      return inspectUnfolded(panel.problem, { axis, cell: own }, (solved) =>
        panel.observer.inspect(panel.frame(frame).capture.snapshot, solved),
      );
    });
  }

  line(index: number, frame: number, request: LineRequest, preview?: Preview): CellLine {
    const { problem, simulation, observer } = this.panels[index];
    const { capture, state } = this.panels[index].frame(frame);
    const source = { simulation, observer, snapshot: capture.snapshot, numerics: state.numerics };
    return cutLine(problem, preview ? withPreview(source, preview) : source, request);
  }

  file(index: number, frame: number, format: FieldFormat, link: string): Blob {
    const panel = this.panels[index];
    const fields = readFieldSet(panel.observer, solvedGrid(panel.problem), panel.frame(frame).capture);
    return new Blob([...(format === 'csv' ? fieldCsv(fields) : vtiFile(fields, link))]);
  }

  workerShare(): number {
    return this.pool.workerShare;
  }

  private withDistances(frame: number, states: readonly PanelState[]): PanelState[] {
    const distances = distancesIn(this.experiment, (index) => {
      const panel = this.panels[index];
      return finalDensity(panel.problem, panel.observer, panel.frame(frame).capture);
    });
    return states.map((state, index) => ({ ...state, distance: distances[index] }));
  }

  private stepTowards(target: number, deadline: number): void {
    for (let due = this.due(target); due.length > 0 && performance.now() < deadline; due = this.due(target)) {
      for (const panel of due) panel.step();
    }
  }

  private keep(frame: number, { detail = 'all' }: Target): PanelState[] {
    return this.panels.map((panel) => panel.keep(frame, detail));
  }

  /** In short bursts, so that the page's questions are answered in between. */
  private workAhead(): void {
    const next = this.expected.at(this.early.length);
    if (!next) return;
    this.headStart = setTimeout(() => {
      try {
        this.stepTowards(next.time, performance.now() + AHEAD_BURST_MILLISECONDS);
        if (this.due(next.time).length === 0) this.early.push(this.keep(this.lastFrame + this.early.length + 1, next));
        this.workAhead();
      } catch (error) {
        this.unreported = error;
      }
    });
  }

  /** Undoes the work ahead, unless it was for the first of these. */
  private endHeadStart(wanted: readonly Target[] = []): void {
    clearTimeout(this.headStart);
    if (this.unreported) throw this.unreported;
    if (this.expected.every(({ time, detail }, k) => time === wanted[k]?.time && detail === wanted[k].detail)) return;
    for (const panel of this.panels) panel.returnTo(this.lastFrame);
    this.forget(this.early.map((_, k) => this.lastFrame + k + 1));
    [this.expected, this.early] = [[], []];
  }

  /** The panels that lag behind both the target and the earliest end of any step now due. */
  private due(target: number): Panel[] {
    const lagging = this.panels.filter((panel) => panel.lagsBehind(target));
    const soonest = Math.min(...lagging.map(({ simulation }) => simulation.progress.time + simulation.timeStep));
    return lagging.filter((panel) => panel.lagsBehind(soonest));
  }
}
