/** The section that goes beyond the paper. The presets' numbers are the stored scores, so only the variants are solved. */

import { measureAll } from '../../src/cli/node-measurers';
import { MAX_THREADS } from '../../src/pool/pool';
import BUILT_IN from '../../src/score/built-in-scores.json';
import ANSWER from '../../src/score/converged/double-shear.json';
import { formatScore, type Scores, schemesOf, scoresOf, trialJobs, winners } from '../../src/score/scorecard';
import { TRIAL_IDS, TRIALS, type TrialId } from '../../src/score/trials';
import { formatNumber } from '../../src/setup/advice/describe';
import { readLink } from '../../src/setup/link/read-link';
import { schemeLabel } from '../../src/setup/model/presets';
import { table } from '../markdown';

/** Finds the section in a page that has been made before. */
export const TRUE_ANSWER_SECTION = /^## Against a true answer\n[\s\S]*?(?=\n\n## )/m;

const COLUMNS: TrialId[] = ['shearLayerError', 'contactOvershoot', 'safeguardSteps', 'crossFlow'];
const PRESETS = ['mig-s', 'mig-c', 'wa-5', 'mig', 'teno', 'weno-z', 'muscl'] as const;
const VARIANTS = ['contactSensor=mp', 'entropySensor=contact,ducros', 'entropySensor=always'];

const { mig, 'mig-s': migS, 'mig-c': migC } = BUILT_IN;
const cell = (id: TrialId, scores: Scores): string => formatScore(id, scores[id] ?? null);
const row = (name: string, scores: Scores): string[] => [name, ...COLUMNS.map((id) => cell(id, scores))];
const labels = COLUMNS.map((id) => TRIALS[id].label);

function duel(id: TrialId): string[] {
  const [isC, isS] = winners(id, [migC, migS]);
  return [TRIALS[id].label, cell(id, migC), cell(id, migS), isC ? 'MIG-C' : isS ? 'MIG-S' : 'Neither'];
}

export async function trueAnswerSection(jobs: number): Promise<string> {
  const variants = VARIANTS.map((keys) => schemesOf(readLink(`case=contact&scheme=mig-s&${keys}`).experiment)[0]);
  const results = await measureAll(trialJobs(variants, COLUMNS), `${Math.min(jobs, MAX_THREADS)}`);
  const scores = variants.map((variant) => scoresOf(variant, results, COLUMNS));
  const [mpForm, withDucros, always] = scores;

  return `## Against a true answer

This section is ours, and not the paper's. Its runs are [the scorecard's trials](sensors.md#the-scorecard), whatever the resolution.
The double shear layer is viscous, so it has [a converged answer](sensors.md#the-converged-answer), whose own error is ${ANSWER.ownError}.

${table(
  ['Scheme', ...labels],
  PRESETS.map((id) => row(schemeLabel(id), BUILT_IN[id])),
)}

MIG's error on the shear layer is ${formatNumber(mig.shearLayerError / migS.shearLayerError, 2)} times MIG-S's. It limits every wave at the layer, and grows false vortices. That is the paper's point.
The harm comes through the sound waves, which hold the jump in velocity where the layer lies aslant the grid: \`?lesson=contact-everywhere\` shows it.

### What the jump form of the contact sensor costs

The jump form is our reading of the paper. These rows change only what MIG-S asks about the entropy wave.

${table(['MIG-S with', ...labels], [row('The jump form', migS), ...VARIANTS.map((keys, k) => row(`\`${keys}\``, scores[k]))])}

The jump form lets a contact overshoot by ${cell('contactOvershoot', migS)}, where the MP criterion gives ${cell('contactOvershoot', mpForm)}. At a shock it fires only now and then,
and between times leaves the entropy wave unlimited. So a straight shock grows a cross-flow of ${cell('crossFlow', migS)}, which falls to ${cell('crossFlow', withDucros)}
if the shock sensor limits that wave too. With no contact sensor at all, and the entropy wave always limited, the error on the shear
layer is ${cell('shearLayerError', always)}, against ${cell('shearLayerError', migS)}.

### MIG-C against MIG-S

MIG-C takes the MP criterion as its contact sensor, and leaves its shear waves central. It rings less, and keeps a shock
straight. It is hardly more accurate, needs the safeguard as often, and limits far more of the flow. Each number is from one run, so
a gap of a few per cent decides little.

${table(['Trial', 'MIG-C', 'MIG-S', 'Better'], TRIAL_IDS.filter((id) => TRIALS[id].better).map(duel))}`;
}
