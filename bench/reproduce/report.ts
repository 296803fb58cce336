import { cpus } from 'node:os';
import { table } from '../markdown';
import { otherFindings } from './checks';
import { type Finding, paperFindings, RINGING } from './claims';
import type { Figure } from './figures';
import { linkOf } from './plan';
import type { Published } from './published';
import type { Results } from './results';
import { timingFinding, timingTable } from './timing';

/** Where `npm start` serves the page. */
const PAGE = 'http://localhost:4173/';

export function report(
  results: Results,
  figures: readonly Figure[],
  trueAnswer: string,
  published?: Published,
): string {
  const claims = [...paperFindings(results), timingFinding(results)];
  const row = ({ claim, measure, number, holds, study, schemes }: Finding): string[] => {
    const link = linkOf(study, results.resolution, schemes);
    return [
      claim,
      measure,
      number,
      holds === undefined ? '–' : holds ? 'Yes' : '**No**',
      `[nx=${new URLSearchParams(link).get('nx')}](${PAGE}?${link})`,
    ];
  };
  const count = (verdict: boolean): number => claims.filter(({ holds }) => holds === verdict).length;
  const seconds = (study: 'riemannFull' | 'bubbleFull' | 'taylorGreen'): number =>
    Math.round(results.run(study, 'mig-s').seconds);

  return `# Validation

This page repeats the runs of Chamarthi, Hoffmann and Frankel (2023), and tests what their paper says about them. Of the claims
that are measured here, ${count(true)} hold and ${count(false)} do not. The checks against exact answers are part of the tests, and
[the method](method.md#verification) lists them.

## How this page is made

    npm run reproduce -- --data FOLDER --out docs

| Option | What it does |
| --- | --- |
| \`--resolution F\` | Scales every grid. This page used ${results.resolution}. At 1 the runs take about three hours of one core, and at 0.08 about a minute. |
| \`--data FOLDER\` | Names the folder with the two published curves below, which are not part of this project. Without it, their rows are left out. |
| \`--out FOLDER\` | Says where this page and its figures go. The default is \`results\`. |
| \`--runs FOLDER\` | Says where finished runs are kept, so that an interrupted command can resume. The default is \`results/runs\`. Empty it after changing the numerics. |
| \`--jobs N\` | Sets how many runs go at a time, each on one thread. The default is one for each core. |
| \`--only true-answer\` | Remakes just [that section](#against-a-true-answer) of the page in \`--out\`, in under a minute. Run \`npm run scores\` first if the numerics have changed. |

The two published curves are these:

- \`viscous-tube-re200-wall-density.txt\` has x and ρ, from Zhou, Xu and Liu, Phys. Fluids 30, 016102 (2018), as distributed with OpenSBLI.
- \`taylor-green-re1600.txt\` has t, energy, dissipation and enstrophy, from case C3.5 of the High-Order CFD Workshop, as distributed with Cerisse.

Runs are in single precision with the safeguard on, unless a row says otherwise. At resolution 1 they use the paper's grids, with
three exceptions. For the Riemann problem and the bubble, the schemes are compared on half as many cells along each axis, and only
MIG-S is also run on the full grid. The viscous tube at Re = 2500 has a quarter as many, which leaves its boundary layer unresolved.
Its rows therefore say how the schemes cope with a coarse grid, and do not test the paper's own run.

## Claims

The paper judges most of its claims by eye, so the measures are our own:

- **Enstrophy** stands for the small scales that a scheme keeps, though ringing adds to it too.
- **Steepness** is ⟨|∇ρ|²⟩/⟨|∇ρ|⟩, and is greater where interfaces are thinner.
- A scheme **rings** if its least density is under ${RINGING} times that of the last scheme in its row, which limits everywhere.

Each number comes from one run, and these flows are chaotic, so a gap of a few per cent decides little. The links open the runs
in the page, while \`npm start\` is serving it.

${table(['Claim', 'Measure', 'Our number', 'Holds', 'Link'], [...claims, ...otherFindings(results, published)].map(row))}

${trueAnswer}

## Run times

This is the counterpart of the paper's table 2. It gives seconds of processor time on one thread of an ${cpus()[0].model}, from single runs on a shared machine.

${timingTable(results)}

MIG-S takes ${seconds('riemannFull')} s on the full Riemann grid, ${seconds('bubbleFull')} s on the full bubble grid and ${seconds('taylorGreen')} s on Taylor–Green.
Every scheme here shares the compact gradients with the viscous flux, which the paper's TENO does not.

## Figures

${figures.map(({ name, title }) => `### ${title}\n\n![${title}](figures/${name}.webp)`).join('\n\n')}
`;
}
