import type { Precision } from '../simd/value';
import { SolidCells } from './bodies/solid-cells';
import { writeFixedConditions } from './conditions';
import type { Discretisation } from './discretisation';
import { Executor, type Pass, type Scheduler } from './executor';
import type { Flow } from './flow';
import { compileKernel, type Kernel } from './kernel/kernel';
import { type KernelOptions, kernelOptions } from './kernel/options';
import { CONSTANTS } from './kernel/slots';
import type { FaceQuantity } from './quantities';
import { Workspace } from './workspace';

export interface Runner {
  readonly options: KernelOptions;
  readonly executor: Executor;
  run(pass: Pass, axis?: number): void;
}

/** The coordinating thread's view of one simulation's memory and of the kernels that have run on it. */
export class Engine {
  readonly workspace: Workspace;
  readonly solidCells?: SolidCells;
  private readonly runners = new Map<string, Runner>();

  constructor(
    flow: Flow,
    precision: Precision,
    private readonly scheduler: Scheduler,
  ) {
    this.workspace = Workspace.allocate(flow, precision, scheduler.threads, scheduler.loan);
    writeFixedConditions(this.workspace);
    this.solidCells = flow.bodies && new SolidCells(this.workspace);
  }

  /** Sets the parts' parameters, and returns the means to run passes with this discretisation. */
  use(discretisation: Discretisation, measure?: FaceQuantity): Runner {
    const { workspace } = this;
    const { kernelKey, parameters } = discretisation;
    let slot = CONSTANTS.parameters;
    for (const key in parameters) workspace.splat(workspace.layout.constants, slot++, parameters[key]);

    const key = measure ? `${kernelKey} ${measure}` : kernelKey;
    const known = this.runners.get(key);
    if (known) return known;
    const options = kernelOptions(workspace.flow, discretisation, measure);
    const { threads, loan } = this.scheduler;
    const compile = (): Kernel => compileKernel(options, threads > 1);
    const { dimension, lineLength, bodies, gravity, viscosity } = options;
    const kernel = loan?.kernel(`${key} ${[dimension, lineLength, bodies, gravity, viscosity]}`, compile) ?? compile();
    const executor = new Executor(workspace, kernel, 0);
    const share = this.scheduler.register(executor);
    const runner: Runner = { options, executor, run: (pass, axis = 0) => share(pass, axis) };
    this.runners.set(key, runner);
    return runner;
  }
}
