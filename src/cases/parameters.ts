/** Parameters that several cases share. */
import type { Primitive } from '../solver/flow';
import type { CaseParameter, Range, Values } from './case';

export const densityRatio = (value: number): CaseParameter => ({
  label: 'Density ratio',
  help: 'The density on one side of the interface over that on the other.',
  range: [0.001, 1000],
  default: value,
});

export const amplitude = (value: number, most: number, help: string): CaseParameter => ({
  label: 'Amplitude',
  help,
  range: [0, most],
  default: value,
});

export const shockMach = (published: number): CaseParameter => ({
  label: 'Shock Mach number',
  help: 'Sets the state behind the shock from the jump conditions.',
  range: [1.01, 20],
  unset: `${published}, as published`,
});

export const reynolds = (value?: number): CaseParameter => ({
  label: 'Reynolds number',
  help: 'The viscosity is 1/Re.',
  range: [1, 1e9],
  ...(value ? { default: value } : { unset: 'inviscid' }),
});

export const split = (axis: string): CaseParameter => ({
  label: `Split at ${axis}`,
  help: 'Where the states meet at the start.',
  range: [0, 1],
});

const STATE_VARIABLES: Record<string, { label: string; range: Range }> = {
  rho: { label: 'Density', range: [1e-30, 1e6] },
  u: { label: 'Velocity u', range: [-1e6, 1e6] },
  v: { label: 'Velocity v', range: [-1e6, 1e6] },
  p: { label: 'Pressure', range: [1e-30, 1e8] },
};

/** A set of named uniform states whose variables are parameters such as `rhoL` or `vNE`. */
export class StateParameters {
  constructor(
    private readonly variables: readonly string[],
    private readonly regions: Readonly<Record<string, string>>,
  ) {}

  get parameters(): Record<string, CaseParameter> {
    const entries = Object.entries(this.regions).flatMap(([suffix, region]) =>
      this.variables.map((variable) => {
        const { label, range } = STATE_VARIABLES[variable];
        return [variable + suffix, { label: `${label}, ${region}`, help: `The initial state: ${region}.`, range }];
      }),
    );
    return Object.fromEntries(entries);
  }

  toValues(states: readonly Primitive[]): Values {
    const entries = Object.keys(this.regions).flatMap((suffix, region) =>
      this.variables.map((variable, k) => [variable + suffix, states[region][k]]),
    );
    return Object.fromEntries(entries);
  }

  toStates(values: Values): Primitive[] {
    return Object.keys(this.regions).map((suffix) => this.variables.map((variable) => values[variable + suffix]));
  }
}
