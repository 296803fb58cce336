import type { Problem } from '../cases/problem';
import type { Method } from '../setup/model/method';
import { SINGLE_THREAD } from '../solver/executor';
import { Loan } from '../solver/loan';
import { Coordinator, type Target } from './coordinator';
import type { PanelState } from './panel';

/** A coordinator that starts within a frame, since it takes over the memory and the kernels of those before it. */
export class RowCoordinator extends Coordinator {
  private readonly loan: Loan;

  constructor(problem: Problem, methods: readonly Method[]) {
    const loan = new Loan();
    super(problem, methods, [], { ...SINGLE_THREAD, loan });
    this.loan = loan;
  }

  /** It never works ahead, which would leave a step to be taken after the memory has been handed on. */
  override advance(target: Target, frame: number, framesToForget: readonly number[]): PanelState[] {
    return super.advance(target, frame, framesToForget);
  }

  release(): void {
    this.loan.giveBack();
  }
}
