import { describe, expect, test } from 'vitest';
import { addStates, conserve, gasOf, toComponents } from '../../src/numerics/gas';
import { FLUXES } from '../../src/numerics/registry';
import { holds, numberOf, scalar } from '../../src/simd/scalar';
import { largestGap } from '../support';

const gamma = scalar(1.4);
const gas = ([density, u, v, pressure]) =>
  gasOf(conserve(scalar(density), [scalar(u), scalar(v)], scalar(pressure), gamma), gamma);

function fluxBetween(id, left, right) {
  const { steps = [], flux, correction } = FLUXES[id];
  const problem = {
    gases: { left: gas(left), right: gas(right) },
    gamma,
    parameter: (parameter) => scalar(parameter.default),
  };
  const kept = steps.reduce((earlier, step) => earlier.concat(step(problem, earlier)), []);
  const plain = flux(problem, kept);
  const total =
    correction && holds(correction.where(problem, kept)) ? addStates(plain, correction.term(problem, kept)) : plain;
  return toComponents(total).map(numberOf);
}

const euler = ([rho, u, v, p]) => [rho * u, rho * u * u + p, rho * u * v, u * (3.5 * p + (rho * (u * u + v * v)) / 2)];
const mirrored = ([density, u, v, pressure]) => [density, -u, v, pressure];

describe.each(Object.keys(FLUXES))('%s', (id) => {
  test('is the Euler flux between equal states', () => {
    for (const state of [
      [1.2, 0.3, -0.4, 2],
      [0.5, -4, 1, 0.7],
      [1, 0.01, 0, 1],
    ])
      expect(largestGap(fluxBetween(id, state, state), euler(state))).toBeLessThan(1e-13);
  });

  test('is the same in a mirror, to the bit', () => {
    const [left, right] = [
      [1, 0.05, 0.2, 1],
      [0.125, -0.03, 0.7, 0.1],
    ];
    const image = fluxBetween(id, mirrored(right), mirrored(left)).map((value, k) => (k === 1 ? value : -value));
    expect(largestGap(fluxBetween(id, left, right), image)).toBe(0);
  });

  test('lets no mass or energy through a wall', () => {
    const state = [1.3, 0.6, -0.2, 0.9];
    const [mass, , , energy] = fluxBetween(id, state, mirrored(state));
    expect([mass + 0, energy + 0]).toEqual([0, 0]);
  });
});

test.each([
  ['hllc', true],
  ['hllc-lm', true],
  ['roe', true],
  ['hll', false],
  ['rusanov', false],
])('whether %s holds a standing contact and shear layer: %s', (id, isSharp) => {
  expect(largestGap(fluxBetween(id, [1, 0, 1, 1], [3, 0, -1, 1]), [0, 1, 0, 0]) < 1e-14).toBe(isSharp);
});

test.each(['hllc', 'hllc-lm', 'hll', 'roe'])('%s takes a supersonic flux from upwind alone', (id) => {
  const upwind = [1, 5, 0.3, 1];
  expect(largestGap(fluxBetween(id, upwind, [0.6, 4.5, -1, 0.8]), euler(upwind))).toBeLessThan(1e-12);
});
