import { onTestFinished, vi } from 'vitest';
import { Coordinator } from '../../src/playback/coordinator';
import { memoryBudget } from '../../src/playback/memory-budget';
import { SINGLE_THREAD } from '../../src/solver/executor';

/** How long a worker takes to answer, so that actions can come while a question is still out. */
const MESSAGE_MILLISECONDS = 2;

/** Time passes only when a test lets it. */
export class TestClock {
  time = 0;
  sleepers = [];

  now = () => this.time;
  sleep = (milliseconds) => new Promise((wake) => this.sleepers.push({ at: this.time + milliseconds, wake }));

  async pass(milliseconds) {
    const end = this.time + milliseconds;
    await this.wakeUntil(end);
    this.time = end;
  }

  /** Until nothing is left to wait for. */
  runOut = () => this.wakeUntil(Infinity);

  async wakeUntil(end) {
    for (;;) {
      await new Promise(setImmediate);
      const [next] = this.sleepers.sort((a, b) => a.at - b.at);
      if (!next || next.at > end) return;
      this.time = this.sleepers.shift().at;
      next.wake();
    }
  }
}

/** For the rest of a test, so much time passes for a coordinator whenever it looks, however busy the machine is. */
export function fixBurstClock(milliseconds = 0) {
  let time = 0;
  const now = vi.spyOn(performance, 'now').mockImplementation(() => {
    time += milliseconds;
    return time;
  });
  onTestFinished(() => now.mockRestore());
}

/** A single thread whose next pass fails, once it has been given a `fault`. */
export class FallibleThread {
  threads = 1;
  fault;

  register(executor) {
    const run = SINGLE_THREAD.register(executor);
    return (pass, axis) => {
      const { fault } = this;
      this.fault = undefined;
      if (fault) throw fault;
      run(pass, axis);
    };
  }
}

/** The real coordinator, on this thread instead of in a Web Worker. */
export class TestMachine {
  clock = new TestClock();
  /** One entry for each run that has been started. */
  solvers = [];
  thread = new FallibleThread();

  constructor(budget = memoryBudget({ isHandheld: false, gigabytes: 8 })) {
    this.budget = () => budget;
  }

  get alive() {
    return this.solvers.filter(({ isAlive }) => isAlive).length;
  }

  startSolvers = ({ problem, panels }, lose) => {
    let coordinator: Coordinator;
    const ask = async (call) => {
      await this.clock.sleep(MESSAGE_MILLISECONDS);
      // A worker that has been terminated never answers.
      if (!solvers.isAlive) return new Promise(() => {});
      coordinator ??= new Coordinator(problem, panels, [], this.thread);
      return call(coordinator);
    };
    const solvers = {
      isAlive: true,
      lose,
      ask,
      askAbout: (panel, call) => ask((own) => call(own, panel)),
      resume: (frame, methods) => ask((own) => own.resume(frame, methods)),
      terminate: () => Object.assign(solvers, { isAlive: false }),
    };
    this.solvers.push(solvers);
    return solvers;
  };
}
