// Flows that their edges or gravity drive, before the cells inside show it.
import { expect, test } from 'vitest';
import { flowOf, scalesOf } from '../../src/cases/problem';
import { scheduleOf } from '../../src/setup/model/resolve';
import { Simulation } from '../../src/solver/simulation';
import { shockscope } from '../cli/command';
import { expectRelative, experimentOf, finish, solve, start } from '../support';

const INFLOW = 'case=custom&edges=given,open&nx=100';

test.each([
  ['u0=if(x<0,10,0)&tEnd=0.05', 0.5, 0.005],
  ['p0=1e-6&u0=if(0.02<t<0.1,1,0)&tEnd=0.3', 0.08, 0.02],
  ['p0=1e-14&u0=if(0.02<t<0.1,1,0)&tEnd=0.3&precision=f64', 0.08, 0.02],
  ['p0=1e-6&u0=t&tEnd=0.5&precision=f64', 0.125, 0.02],
])('%s lets in a mass of %d', (flow, mass, tolerance) => {
  const result = solve(`${INFLOW}&${flow}`);
  expect(result.failure).toBeUndefined();
  expectRelative(result.mass - 1, mass, tolerance);
});

// A step is 6e-4 long. The stream is supersonic, so the mass that enters is exactly that of the edge.
test.each([
  ['if(0.02<t<0.0201,1,0)', 1e-4],
  ['if(0.02<t<0.021,1,0)', 1e-3],
  ['if(abs(t-0.03)<1e-7,1,0)', 2e-7],
  ['exp(-((t-0.03)/1e-5)^2)', 1e-5 * Math.sqrt(Math.PI)],
  ['max(0,1-abs(t-0.03)/2e-4)', 2e-4],
  ['if(mod(t,0.01)>0.0099,1,0)', 5e-4],
  ['if(sin(200*pi*t)>0.999,1,0)', (5 * Math.acos(0.999)) / (100 * Math.PI)],
])('a pulse of %s is not stepped over', (pulse, area) => {
  const { mass } = solve(`${INFLOW}&u0=2&rho0=1+${pulse}&tEnd=0.0501&scheme=first-order&precision=f64`);
  expectRelative(mass - 1, 2 * area, 0.03);
});

test('cold gas falls freely', () => {
  const result = solve('case=custom&p0=0.001&gravity=-10&edges=periodic,periodic&tEnd=0.2&nx=16&precision=f64');
  expect(result.failure).toBeUndefined();
  expect(result.field('u')[3]).toBeCloseTo(-2, 12);
  expectRelative(result.field('pressure')[3], 0.001, 1e-9);
});

test('a driven flow takes the same steps after a resume, and on any number of threads', async () => {
  const query =
    'case=custom&domain=0:1:0:1&nx=16&p0=0.01&gravity=-5&u0=if(0.01<t<0.012,y,0)&edges=given,open,periodic,periodic&cfl@0.011=0.1';
  const simulation = start(query);
  const { snapshot } = finish(simulation, 12);
  finish(simulation, 30);
  const { problem, panels } = experimentOf(query);
  const resumed = new Simulation(flowOf(problem), scheduleOf(panels[0]));
  resumed.resume(snapshot, scheduleOf(panels[0]));
  const { panels: printed } = await shockscope('run', query, '--steps', '70', '--workers', '3');
  expect([simulation, resumed].map((run) => finish(run, 70).digest())).toEqual([printed[0].digest, printed[0].digest]);
});

test.each(['u0=if(x<0,5,0)', 'p0=if(t>0.02,20,1)', 'u0=1&rho0=if(t>0.02,3,1)'])(
  'the colour ranges hold what %s brings in, and are not much wider',
  (flow) => {
    const link = `${INFLOW}&${flow}&tEnd=0.08`;
    const [scales, run] = [scalesOf(experimentOf(link).problem), solve(link)];
    for (const name of ['density', 'pressure']) {
      const share = Math.max(...run.field(name)) / scales[name][1];
      expect(share, name).toBeLessThan(1.01);
      expect(share, name).toBeGreaterThan(0.5);
    }
  },
);
