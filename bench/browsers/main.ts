/** npm run test:browsers: Firefox and WebKit give the command's digests, and draw a map. */
import { runProgram } from '../../src/cli/program';
import { SHOCKSCOPE, summariesOf } from '../runners';
import { type Outcome, untilFinished } from './in-page';
import { OTHER_BROWSERS, visit } from './launch';

const LINKS = [
  'case=kelvin-helmholtz&nx=112&tEnd=0.15&scheme=mig-d,mig-s,muscl&b.precision=f64&c.flux=roe',
  'case=cylinder&nx=72&tEnd=0.4&scheme=mig-s,teno&a.precision=f64',
];
/** An empty box with its frame and labels has far fewer. */
const LEAST_COLOURS = 40;

await runProgram(async () => {
  let failures = 0;
  for (const link of LINKS) {
    const expected = summariesOf(SHOCKSCOPE, link).map(({ digest }) => digest);
    for (const browser of OTHER_BROWSERS) {
      const { result } = await visit<Outcome>(browser, 'dist/page', `${link}&speed=1000`, untilFinished());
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
