export type ValueType = 'i32' | 'v128';

/** A WebAssembly local that holds one traced value. */
export interface Local {
  readonly id: number;
  readonly type: ValueType;
}

export interface Statement {
  /** WebAssembly text that consumes the inputs from the stack. */
  readonly code: string;
  readonly inputs: readonly Local[];
  readonly output?: Local;
  /** A pure statement is dropped if nothing uses its output. */
  readonly pure: boolean;
}

/**
 * Records the instructions of one WebAssembly function in the order they are traced. It shares
 * repeated expressions and drops unused ones, and never changes any arithmetic.
 */
export class Tape {
  readonly parameters: readonly Local[];
  private readonly prologue: Statement[] = [];
  private readonly body: Statement[] = [];
  private readonly scopes: Map<string, Local>[] = [new Map()];
  /** Values that are the same throughout a call. */
  private readonly invariants = new Set<Local>();
  private localCount = 0;
  /** Counts effects, so that a load is never shared across a store. */
  private epoch = 0;

  constructor(parameterCount: number) {
    this.parameters = Array.from({ length: parameterCount }, () => this.newLocal('i32'));
    for (const parameter of this.parameters) this.invariants.add(parameter);
  }

  newLocal(type: ValueType): Local {
    return { id: this.localCount++, type };
  }

  compute(type: ValueType, code: string, ...inputs: Local[]): Local {
    if (inputs.every((input) => this.invariants.has(input))) return this.hoist(type, code, ...inputs);
    return this.share(this.body, '', type, code, inputs);
  }

  /** A value that never changes during the call, computed once on entry. */
  hoist(type: ValueType, code: string, ...inputs: Local[]): Local {
    const output = this.share(this.prologue, 'entry', type, code, inputs);
    this.invariants.add(output);
    return output;
  }

  /** A value that depends on memory or on a variable. */
  read(type: ValueType, code: string, ...inputs: Local[]): Local {
    return this.share(this.body, `${this.epoch}`, type, code, inputs);
  }

  effect(code: string, inputs: Local[] = [], output?: Local): void {
    this.epoch++;
    this.body.push({ code, inputs, output, pure: false });
  }

  /** Traces code that may not run, so that nothing after it reuses its values. */
  scoped(trace: () => void): void {
    this.scopes.push(new Map());
    trace();
    this.scopes.pop();
  }

  /** The function's statements, without those whose values nothing uses. */
  liveStatements(): Statement[] {
    const used = new Set<Local | undefined>();
    const live: Statement[] = [];
    for (const statement of [...this.prologue, ...this.body].reverse()) {
      if (statement.pure && !used.has(statement.output)) continue;
      for (const input of statement.inputs) used.add(input);
      live.push(statement);
    }
    return live.reverse();
  }

  private share(target: Statement[], validity: string, type: ValueType, code: string, inputs: Local[]): Local {
    const key = `${validity}:${code}:${inputs.map(({ id }) => id)}`;
    const known = this.scopes.find((candidate) => candidate.has(key))?.get(key);
    if (known) return known;
    const output = this.newLocal(type);
    target.push({ code, inputs, output, pure: true });
    this.scopes[target === this.prologue ? 0 : this.scopes.length - 1].set(key, output);
    return output;
  }
}
