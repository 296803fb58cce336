/** npm run test:browsers: Firefox and WebKit give the command's digests, and draw a map. */
import { runProgram } from '../../src/cli/program';
import { SHOCKSCOPE, summariesOf } from '../runners';
import { type FinishedRun, untilFinished } from './in-page';
import { OTHER_BROWSERS, visit } from './launch';

/** It calls every elementary function, and double precision keeps their last bits. */
const TYPED_FLOW = [
  'case=custom&domain=0:1:0:1&nx=112&tEnd=0.03&precision=f64&edges=given,open,slip-wall,no-slip-wall',
  'rho0=1.5+0.4*tanh(30*(y-0.5))+0.1*sin(1e6+9*x)*cos(7*y)',
  'u0=1+0.2*tan(y)+0.1*sin(40*t)',
  'v0=0.05*atan2(y-0.5,x+0.1)*log(2+x)',
  'p0=(1+4*exp(-200*hypot(x-0.3,y-0.4)^2))^1.4',
  'bodies=circle(0.6,0.5,0.12),polygon(0.2,0.7,0.4,0.75,0.25,0.9),stroke(0.03,0.7,0.1,0.9,0.3)',
  'scheme=mig-s,mig-s&b.acousticSensor=abs(p[1]+p[-1]-2*p[0])/(p[1]+p[-1]+2*p[0])>0.02,-div[0]*dx>0.05*c[0]',
].join('&');
const LINKS = [
  'case=kelvin-helmholtz&nx=112&tEnd=0.15&scheme=mig-d,mig-s,muscl&b.precision=f64&c.flux=roe',
  'case=cylinder&nx=72&tEnd=0.4&scheme=mig-s,teno&a.precision=f64',
  // Its pictures are large enough to be made on the worker from the first.
  'case=kelvin-helmholtz&nx=160&b.nx=320&tEnd=0.02&scheme=mig-s,muscl&contours=on',
  TYPED_FLOW,
];
/** An empty box with its frame and labels has far fewer. */
const LEAST_COLOURS = 40;

await runProgram(async () => {
  let failures = 0;
  for (const link of LINKS) {
    const expected = summariesOf(SHOCKSCOPE, link).map(({ digest }) => digest);
    for (const browser of OTHER_BROWSERS) {
      const { result } = await visit<FinishedRun>(browser, 'dist/page', `${link}&speed=1000`, untilFinished());
      const faults = [
        `${result.digests}` !== `${expected}` && `its digests are ${result.digests}, not ${expected}`,
        result.colours < LEAST_COLOURS && `its map has ${result.colours} colours`,
        result.hasSharedMemory !== browser.hasSharedMemory && 'its shared memory is not as expected',
      ].filter(Boolean);
      failures += Number(faults.length > 0);
      console.log(
        `${faults.length > 0 ? 'FAILED' : 'passed'}  ${browser.name}, ${link.split('&')[0]}  ${faults.join('; ')}`,
      );
    }
  }
  console.log(`${LINKS.length * OTHER_BROWSERS.length - failures} passed, ${failures} failed`);
  return Number(failures > 0);
});
