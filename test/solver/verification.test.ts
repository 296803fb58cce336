// Checks against answers that do not come from this code.
import { describe, expect, test } from 'vitest';
import { solveRiemann } from '../../src/cases/exact-riemann';
import { exactEnstrophy } from '../../src/cases/taylor-green';
import { modifiedWavenumber } from '../../src/lessons/dispersion';
import { fifthOrder, gradientBased } from '../../src/numerics/linear-states';
import { errorOf, expectRelative, experimentOf, finish, mean, solve, startFlow } from '../support';

describe('Toro’s five tubes (2009, table 4.3)', () => {
  const STARS = [
    [1, 0.30313, 0.92745, 0.42632, 0.26557],
    [2, 0.00189, 0, 0.02185, 0.02185],
    [3, 460.894, 19.5975, 0.57506, 5.99924],
    [4, 46.095, -6.19633, 5.99242, 0.57511],
    [5, 1691.64, 8.68975, 14.2823, 31.0426],
  ];

  test.each(STARS)('the exact solver gives test %i’s star state', (config, ...star) => {
    const { rhoL, uL, pL, rhoR, uR, pR } = experimentOf(`case=toro&config=${config}`).problem.values;
    const { starPressure, starStates } = solveRiemann([rhoL, uL, pL], [rhoR, uR, pR], 1.4);
    const found = [starPressure, starStates[0][1], starStates[0][0], starStates[1][0]];
    // The table has five decimals or six digits.
    for (const [k, value] of star.entries())
      expect(Math.abs(found[k] - value)).toBeLessThan(Math.max(1e-5, 1e-5 * Math.abs(value)));
  });

  test.each(STARS.filter(([config]) => config !== 2))(
    'MIG-S reaches test %i’s star pressure and velocity',
    (config, pressure, velocity) => {
      const result = solve(`case=toro&config=${config}&nx=800&precision=f64`);
      const aroundContact = (_, index) => Math.abs(result.centre(index)[0] - (0.5 + velocity * result.time)) < 0.02;
      expectRelative(mean(result.field('pressure').filter(aroundContact)), pressure, 0.005);
      expectRelative(mean(result.field('u').filter(aroundContact)), velocity, 0.005);
    },
  );

  const errors = (config, grids) => grids.map((nx) => errorOf(`case=toro&config=${config}&nx=${nx}&precision=f64`));

  test.each([1, 2, 3, 4])('MIG-S converges to test %i’s exact density', (config) => {
    const [coarse, fine] = errors(config, [200, 800]);
    expect(fine).toBeLessThan(coarse / 2);
  });

  // Its left shock hardly moves, and sheds noise that refining does not remove, with every scheme.
  test('on test 5 the error falls with every refinement', () => {
    const found = errors(5, [100, 200, 400, 800]);
    for (const [k, error] of found.slice(1).entries()) expect(error).toBeLessThan(found[k]);
  });
});

test('the exact solver leaves a vacuum between fronts that move at u ± 2c/(γ − 1)', () => {
  const { starPressure, sample } = solveRiemann([1, -4, 0.4], [1, 4, 0.4], 1.4);
  const front = 4 - 5 * Math.sqrt(0.56);
  expect(starPressure).toBe(0);
  for (const sign of [-1, 1]) {
    expect(sample(sign * 0.99 * front)[0]).toBe(0);
    expect(sample(sign * 1.01 * front)[0]).toBeGreaterThan(0);
    expect(sample(sign * 5)).toEqual([1, 4 * sign, 0.4]);
  }
});

describe('order of accuracy', () => {
  const order = (query, nx) =>
    Math.log2(errorOf(`${query}&precision=f64&nx=${nx}`) / errorOf(`${query}&precision=f64&nx=${2 * nx}`));

  test.each([
    ['ig4h', 4],
    ['mig-d', 4],
    ['mig-s', 4],
    ['weno-z', 5],
    ['teno', 5],
  ])('%s is of order %i on the density wave', (scheme, expected) => {
    expect(order(`case=density-wave&tEnd=0.1&cfl=0.1&scheme=${scheme}`, 48)).toBeCloseTo(expected, 0);
  });

  // Fluxes are taken from point values as if they were cell means, which is exact only where the flux is linear.
  test('MIG-S falls to second order on the isentropic vortex', () => {
    expect(order('case=isentropic-vortex&tEnd=0.2&scheme=mig-s', 160)).toBeCloseTo(2, 0);
  });

  test.each([0.3, 1, 2, 3])('the modified wavenumber at kΔx = %f is that of Fourier analysis', (k) => {
    const slope = ((11 / 7) * Math.sin(k) + Math.sin(2 * k) / 14) / (1 + (5 / 7) * Math.cos(k));
    const even = 1 + (4 * (Math.cos(k) - 1) + slope * Math.sin(k)) / 12;
    const compact = modifiedWavenumber(gradientBased, k);
    expect(compact.dispersion).toBeCloseTo(even * Math.sin(k) + (slope / 2) * (1 - Math.cos(k)), 12);
    expect(compact.dissipation).toBeCloseTo(even * (1 - Math.cos(k)) - (slope / 2) * Math.sin(k), 12);

    const upwind = modifiedWavenumber(fifthOrder, k);
    expect(upwind.dispersion).toBeCloseTo((45 * Math.sin(k) - 9 * Math.sin(2 * k) + Math.sin(3 * k)) / 30, 12);
    expect(upwind.dissipation).toBeCloseTo((16 / 15) * Math.sin(k / 2) ** 6, 12);
  });
});

describe('viscosity and conduction', () => {
  const WAVENUMBER = 2 * Math.PI;
  const periodicStrip = {
    grid: { cells: [32, 8], origin: [0, 0], size: [1, 1] },
    boundaries: [
      ['periodic', 'periodic'],
      ['periodic', 'periodic'],
    ],
  };
  const sineAmplitude = (result, name) =>
    2 * mean(result.field(name).map((value, index) => value * Math.sin(WAVENUMBER * result.centre(index)[0])));

  function shearDecayRate(viscosity, temperature) {
    const initial = ([x]) => [1, 0, 1e-5 * Math.sin(WAVENUMBER * x), temperature];
    return -Math.log(
      sineAmplitude(finish(startFlow({ ...periodicStrip, endTime: 1, viscosity, initial })), 'v') / 1e-5,
    );
  }

  test('a shear wave decays at νk²', () => {
    expectRelative(shearDecayRate({ reynolds: 100, prandtl: 0.7 }, 1), WAVENUMBER ** 2 / 100, 1e-3);
  });

  test.each([
    [273.15, 1.716e-5],
    [400, 2.285e-5],
    [1000, 4.152e-5],
  ])('under Sutherland’s law, air at %f K has μ = %f Pa s', (kelvin, viscosity) => {
    const rate = shearDecayRate({ reynolds: 100, prandtl: 0.7, sutherlandTemperature: 0.5 }, (0.5 * kelvin) / 273.15);
    expectRelative((1.716e-5 * rate) / (WAVENUMBER ** 2 / 100), viscosity, 1e-3);
  });

  test('an entropy wave decays at νk²/Pr, where sound is fast', () => {
    const initial = ([x]) => [1 + 1e-5 * Math.sin(WAVENUMBER * x), 0, 0, 100];
    const result = finish(
      startFlow({ ...periodicStrip, endTime: 1, viscosity: { reynolds: 100, prandtl: 0.7 }, initial }),
    );
    expectRelative(-Math.log(sineAmplitude(result, 'entropy') / -1.4e-5), WAVENUMBER ** 2 / 100 / 0.7, 1e-3);
  });
});

describe('early Taylor–Green', () => {
  test.each([
    [0, 1, 1e-9],
    [1, 1.11176, 1e-5],
    [2, 1.53157, 1e-5],
    [2.5, 1.929, 1e-3],
    [3, 2.52, 1e-2],
  ])('the series gives the tabulated enstrophy at t = %f', (time, ratio, lastDigit) => {
    expect(Math.abs(exactEnstrophy(time) / 0.375 - ratio)).toBeLessThan(lastDigit);
  });

  test('MIG-S follows it, and keeps its kinetic energy', () => {
    const result = solve('case=taylor-green&nx=48&tEnd=1&precision=f64');
    expectRelative(result.enstrophy, 0.375 * 1.11176, 2e-3);
    expectRelative(result.kineticEnergy, 1 / 8, 1e-3);
  });
});
