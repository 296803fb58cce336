// docs/links.md is written here, from the tables that read and write links. After changing a key: npx vitest run manual -u

import { expect, test } from 'vitest';
import { table } from '../../bench/markdown';
import { customDefaults } from '../../src/cases/custom';
import { caseOf, MATERIALS, wholeGrid } from '../../src/cases/problem';
import { MAX_FORMULA_LENGTH, MAX_NESTING } from '../../src/formula/syntax';
import { FLUXES, INTEGRATORS, LIMITERS, LINEAR_STATES, SENSORS, VARIABLES } from '../../src/numerics/registry';
import { WAVE_FAMILIES } from '../../src/numerics/waves';
import { CASE_IDS, PROBLEM_KEYS, parameterKey } from '../../src/setup/link/keys';
import { NUMERICS_KEYS } from '../../src/setup/link/numerics-keys';
import { VIEW_KEYS } from '../../src/setup/link/view';
import { defaultNumerics, defaultProblem, HEAVY_CELL_STEPS } from '../../src/setup/model/experiment';
import { MAX_CELLS, MAX_CELLS_ALONG, MAX_LINK_LENGTH, MAX_PANELS } from '../../src/setup/model/limits';
import { sensorKey, upwindKey } from '../../src/setup/model/numerics';
import { PRESETS, SCHEME_IDS, schemeLabel } from '../../src/setup/model/presets';

const code = (text) => (text === '' ? '' : `\`${text}\``);
const keyTable = (keys, defaultOf) =>
  table(
    ['Key', 'Meaning', 'Allowed', 'Default'],
    Object.entries(keys).map(([name, key]) => [code(name), key.help, key.codec.allowed, defaultOf(name, key)]),
  );

const cases = CASE_IDS.map((id) => {
  const problem = defaultProblem(id);
  const { label, paperCells, parameters } = caseOf(problem);
  const defaults = Object.entries(parameters).map(([name, { default: value }]) =>
    code(value === undefined ? name : `${name}=${value}`),
  );
  return [
    code(id),
    label,
    wholeGrid(problem).cells.join('×'),
    paperCells?.join('×') ?? '',
    problem.tEnd,
    defaults.join(' '),
  ];
});

const parameters = [
  ...CASE_IDS.flatMap((id) =>
    Object.entries(caseOf({ case: id }).parameters).map(([name, parameter]) => ({ id, name, parameter })),
  ).reduce((rows, { id, name, parameter }) => {
    const meaning = `${parameter.label}. ${parameter.help}${parameter.unset ? ` If left out: ${parameter.unset}.` : ''}`;
    const key = JSON.stringify([code(name), meaning, parameterKey(parameter).codec.allowed]);
    return rows.set(key, [...(rows.get(key) ?? []), id]);
  }, new Map()),
].map(([key, ids]) => [...JSON.parse(key), ids.includes('sod') ? 'shock tubes' : ids.map(code).join(', ')]);

const PRESET_KEYS = ['linear', 'limiter', ...WAVE_FAMILIES.map(sensorKey)];

const parts = [
  ['`linear`', LINEAR_STATES],
  ['`limiter`', LIMITERS],
  ['A sensor', SENSORS],
  ['`variables`', VARIABLES],
  ['`flux`', FLUXES],
  ['`integrator`', INTEGRATORS],
].flatMap(([key, registry]) => Object.entries(registry).map(([id, { summary }]) => [key, code(id), summary]));

const { scheme: _, ...perPanel } = NUMERICS_KEYS;
const PROBLEM_DEFAULTS = {
  ny: 'by aspect ratio',
  ...Object.fromEntries(Object.entries(customDefaults([0, 1, 0, 1])).map(([key, value]) => [key, code(value)])),
  domain: '`0:1`',
  edges: 'all `open`',
  ...Object.fromEntries(MATERIALS.map((material) => [material, 'none'])),
  gamma: '`1.4`; `5/3` for Taylor–Green',
  octant: '`on` (Taylor–Green)',
  viscosity: '`constant` (viscous cases)',
};

const manual = `# Links

<!-- Written by test/setup/links-manual.test.ts from the schema. Edit that, not this. -->

A link names a whole experiment. The page keeps its link in the address bar as you work, so you need this page only to write or
change one by hand. The page and [the command](cli.md) read a link in the same way, and give the same bits on any number of workers.

    ?v=1&case=kelvin-helmholtz&scheme=mig-d,mig-s&nx=192&b.contactCut=0.05

This link solves Kelvin–Helmholtz on 192 × 192 cells in two panels, and raises the contact sensor's threshold in the second.

- \`v\` is the link's version, and is 1 if it is left out.
- Any other key that is left out takes its default. The address bar and saved files spell out the settings that decide the result, and **Share** leaves out the defaults.
- \`case\` picks the flow, and \`scheme\` lists one scheme for each panel. The panels are called a, b, c, d and e.
- Without \`scheme\`, a link runs \`mig-s\`. Without \`case\` too, it runs Kelvin–Helmholtz with \`mig-d,mig-s\`.

## Schemes

${table(
  ['`scheme`', 'Name', 'What it does', ...PRESET_KEYS.map(code), 'Upwinding: sound, entropy, shear'],
  SCHEME_IDS.map((id) => [
    code(id),
    schemeLabel(id),
    PRESETS[id].summary,
    ...PRESET_KEYS.map((key) => PRESETS[id][key]),
    WAVE_FAMILIES.map((family) => PRESETS[id][upwindKey(family)]).join(', '),
  ]),
)}

${SCHEME_IDS.filter((id) => PRESETS[id].source)
  .map((id) => `- **${schemeLabel(id)}.** ${PRESETS[id].source}`)
  .join('\n')}

A scheme is only a choice of [parts](method.md#the-parts-of-a-scheme), and you can replace any of them. For example,
\`scheme=mig-s,mig-s&b.limiter=weno-z\` compares MIG-S with a copy that has another limiter. A part that the link sets stays in
place when \`scheme\` is switched in mid-run, until you set it back to \`preset\`. A sensor may also be [a formula](sensors.md).
Every preset limits \`waves\`, and gives \`limiter\` to each family that has no limiter of its own, such as \`entropyLimiter=thinc\`.

${table(['Key', 'Value', 'What it does'], parts)}

## Cases

${table(['`case`', 'Name', 'Default grid', 'Paper’s grid', 'End time', 'Parameters'], cases)}

A named shock tube, or a numbered \`config\`, starts from its published states and split points. A link needs to give only those that it changes.

${table(['Parameter', 'Meaning', 'Allowed', 'Cases'], parameters)}

## The problem, shared by all panels

[Flows](flows.md) explains how to type a flow of your own, and how to put bodies in one.

${keyTable(PROBLEM_KEYS, (name) => PROBLEM_DEFAULTS[name] ?? 'by case')}

## A panel's own grid

\`nx\` and \`ny\` also take a panel's letter. In \`scheme=mig-s,mig-s&nx=128&b.nx=256\`, the second panel has twice the cells along each axis.

- With an \`nx\` of its own alone, a panel's grid keeps the shape of the shared one, even where \`ny\` sets that.
- A panel gives the same bits as it would alone on that grid. A grid cannot be switched in mid-run.
- The panels of \`case=cells\` all show the same cells, and have no grids of their own.
- The limits below hold for each panel. Where all panels have the same grid, the page writes it as the shared one.

[The guide](guide.md#compare-with-a-finer-grid) says how panels on different grids are compared.

## The numerics, for all panels or one

${keyTable(perPanel, (name) => (name === 'flux' ? '`hllc`; `hllc-lm` for `double-mach` and `shock-bubble`' : code(defaultNumerics('sod', 'mig')[name])))}

Each of these keys sets all panels, unless a panel's letter stands before it, as in \`b.cfl=0.1\`.

To switch a setting in mid-run, put \`@\` and a time after its key, as in \`b.scheme@0.3=mig-d\` or \`contactCut@0.5=0.1\`. The new value
applies from the first step that starts at or after that time. Every setting but \`precision\` can be switched.

## The view

These keys say how the experiment is shown. They change no result, and \`shockscope run\` ignores them.

${keyTable(VIEW_KEYS, (__, key) => (key.default === undefined ? '' : code(key.codec.write(key.default))))}

## Corrected links

A link keeps its result to the bit, unless that result was wrong. These links give other numbers than they first did.

| Links | What was wrong |
| --- | --- |
| Viscous flows | [The temperature's slope](method.md#viscosity-and-heat) was taken by the chain rule, which fails near walls. |
| \`scheme=mp5\`, and the \`mp\` limiter on the \`fifth\` or \`constant\` linear state | The limiter lacked Suresh and Huynh's test of the curvatures, and so overshot. |
| Gravity with a body | A cut cell felt all of gravity, so gas at rest began to move. |
| A given edge or gravity that [shortens the time step](method.md#driven-flows) | The step saw only the cells inside, so a run failed, or missed a pulse. |
| A body or patch across a periodic edge, or a body that lies against one | The part beyond the edge was lost, and solid cells were filled from one side alone. |
| In the command, a link that names only a lesson's step | The default flow was solved, where the page opens the step's own. |
| The \`error\` and \`overshoot\` of a 1D flow that has no exact solution | The fine grid ran that faulty MP5 in single precision, and was read by straight lines. |

## Limits

| What | Limit |
| --- | --- |
| Panels | ${MAX_PANELS} |
| Solved cells in a panel | ${MAX_CELLS.toLocaleString('en-US')} |
| Cells along an axis, in 1D, 2D and 3D | ${MAX_CELLS_ALONG.join(', ')} |
| Characters in a formula, and levels of nesting | ${MAX_FORMULA_LENGTH}, ${MAX_NESTING} |
| Characters in a link | ${MAX_LINK_LENGTH} |

A link that goes past any of these limits is refused before any memory is set aside for it. Within them, the page still asks before it starts a run that would take an estimated ${HEAVY_CELL_STEPS / 1e9} billion cell-steps, or more memory than [its budget](performance.md#memory) for the device.

## What a link survives

Links get changed on their way through mail and chat, so the reader is forgiving. It does not mind upper or lower case, spaces, \`_\` in place of \`-\`,
percent-encoding, \`&amp;\`, a bracket or a full stop at the end, or tracking keys such as \`utm_source\`.

In a formula or a drawing, a plus sign and a closing bracket keep their meaning, so such a link can be typed as it reads. The page writes them encoded, so that chat apps leave the link whole.

A number may have a decimal comma, or be a fraction such as \`5/3\`. Number fields on the page take the same forms.

The reader never guesses. It names in a message any wrong value, unknown key, key that is given twice with two values, or number that has two
allowed readings, such as \`re=2,500\`. The command then exits with status 2. The page keeps the rest of the link, puts defaults in place of the faults, and waits to be told to run.
`;

test('docs/links.md is true to the schema', async () => {
  await expect(manual).toMatchFileSnapshot('../../docs/links.md');
});
