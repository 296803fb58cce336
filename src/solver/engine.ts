import type { Precision } from '../simd/value';
import { writeFixedConditions } from './conditions';
import type { Flow, Numerics } from './flow';
import { compileKernel } from './kernel/kernel';
import { kernelOptions } from './kernel/options';
import { type Pass, type Scheduler, Sweeper } from './sweeper';
import { Workspace } from './workspace';

export interface Runner {
  readonly sweeper: Sweeper;
  run(pass: Pass, axis?: number): void;
}

/** The coordinating thread's view of one simulation's memory and of the kernels that have run on it. */
export class Engine {
  readonly workspace: Workspace;
  private readonly runners = new Map<string, Runner>();

  constructor(
    flow: Flow,
    precision: Precision,
    private readonly scheduler: Scheduler,
  ) {
    this.workspace = Workspace.allocate(flow, precision, scheduler.threads);
    writeFixedConditions(this.workspace);
  }

  /** Sets the thresholds, and returns the means to run passes with these numerics. */
  use(numerics: Numerics, measures = false): Runner {
    const { workspace } = this;
    workspace.setConstant('shockCut', numerics.shockCut);
    workspace.setConstant('contactCut', numerics.contactCut);

    const options = kernelOptions(workspace.flow, numerics, measures);
    const key = JSON.stringify(options);
    const known = this.runners.get(key);
    if (known) return known;
    const sweeper = new Sweeper(workspace, options, compileKernel(options, this.scheduler.threads > 1), 0);
    const share = this.scheduler.register(sweeper);
    const runner: Runner = { sweeper, run: (pass, axis = 0) => share(pass, axis) };
    this.runners.set(key, runner);
    return runner;
  }
}
