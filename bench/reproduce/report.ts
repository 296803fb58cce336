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

export function report(results: Results, figures: readonly Figure[], published?: Published): string {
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

Of the claims of Chamarthi, Hoffmann and Frankel (2023) that are measured here, ${count(true)} hold and ${count(false)} do not.
Checks against exact answers run with the tests; see [the method](method.md#verification).

## How this page is made

    npm run reproduce -- --data FOLDER --out docs

| Option | Meaning |
| --- | --- |
| \`--resolution F\` | Scales every grid. This page used ${results.resolution}, which takes about three hours of one core; 0.08 takes a minute |
| \`--data FOLDER\` | Holds the two published curves, which are not part of this project. Without it, their rows are left out |
| \`--out FOLDER\` | Where this page and its figures go (default \`results\`) |
| \`--runs FOLDER\` | Where finished runs are kept, so that the command resumes (default \`results/runs\`). Empty it after changing the numerics |
| \`--jobs N\` | Runs at a time, each on one thread (default: one per core) |

The curves are \`viscous-tube-re200-wall-density.txt\` (x and ρ; Zhou, Xu and Liu, Phys. Fluids 30, 016102, 2018, as distributed with OpenSBLI)
and \`taylor-green-re1600.txt\` (t, energy, dissipation and enstrophy; High-Order CFD Workshop, case C3.5, as distributed with Cerisse).

Runs are in f32 with the safeguard on, unless a row says otherwise. At resolution 1 they use the paper's grids, with three exceptions.
The Riemann problem and the bubble compare schemes on half the paper's count, with MIG-S alone on the full grid as well. The viscous tube at Re = 2500 uses
a quarter or an eighth, which leaves its boundary layer unresolved: its rows say how the schemes cope with that, and do not test the paper's own run.

## Claims

The paper judges most of these by eye, so the measures are this project's. Enstrophy stands for small scales, though ringing adds to it too.
Steepness is ⟨|∇ρ|²⟩/⟨|∇ρ|⟩. A scheme rings if its least density is under ${RINGING} of that of the last scheme in its row, which limits everywhere.
Each number comes from one run, and these flows are chaotic, so a gap of a few per cent decides little. The links open under \`npm start\`.

${table(['Claim', 'Measure', 'Our number', 'Holds', 'Link'], [...claims, ...otherFindings(results, published)].map(row))}

## Run times

Seconds of processor time on one thread of an ${cpus()[0].model}, from single runs on a shared machine. The counterpart of the paper's table 2.

${timingTable(results)}

MIG-S takes ${seconds('riemannFull')} s on the full Riemann grid, ${seconds('bubbleFull')} s on the full bubble grid and ${seconds('taylorGreen')} s on Taylor–Green.
Every scheme here shares the compact gradients with the viscous flux, which the paper's TENO does not.

## Figures

${figures.map(({ name, title }) => `### ${title}\n\n![${title}](figures/${name}.webp)`).join('\n\n')}
`;
}
