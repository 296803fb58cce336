// docs/links.md is written here, from the tables that read and write links. After changing a key: npx vitest run manual -u
import { expect, test } from 'vitest';
import { table } from '../../bench/markdown';
import { customDefaults } from '../../src/cases/custom';
import { caseOf, MATERIALS, wholeGrid } from '../../src/cases/problem';
import { MAX_FORMULA_LENGTH, MAX_NESTING } from '../../src/formula/syntax';
import { FLUXES, LIMITERS, LINEAR_STATES, SENSORS } from '../../src/numerics/registry';
import { defaultNumerics, defaultProblem, HEAVY_CELL_STEPS } from '../../src/setup/experiment';
import { CASE_IDS, PROBLEM_KEYS, parameterKey } from '../../src/setup/keys';
import { MAX_CELLS, MAX_CELLS_ALONG, MAX_LINK_LENGTH, MAX_PANELS } from '../../src/setup/limits';
import { PART_KEYS } from '../../src/setup/numerics';
import { NUMERICS_KEYS } from '../../src/setup/numerics-keys';
import { PRESETS, SCHEME_IDS, schemeLabel } from '../../src/setup/presets';
import { VIEW_KEYS } from '../../src/setup/view';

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

const parts = [
  ['`linear`', LINEAR_STATES],
  ['`limiter`', LIMITERS],
  ['A sensor', SENSORS],
  ['`flux`', FLUXES],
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

A link names a whole experiment. The page and [the command](cli.md) read it the same way, and it gives the same bits on any number of workers.

    ?v=1&case=kelvin-helmholtz&scheme=mig-d,mig-s&nx=192&b.contactCut=0.05

- \`v\` is the link's version. A link without it is version 1. Links that the page writes spell out all that decides the result.
- \`case\` picks the flow, and \`scheme\` lists one scheme for each panel. Panels are a, b, c, d and e.
- Without \`scheme\`, a link runs \`mig-s\`. Without \`case\` too, it runs Kelvin–Helmholtz with \`mig-d,mig-s\`.

## Schemes

${table(
  ['`scheme`', 'Name', 'What it does', ...PART_KEYS.map(code)],
  SCHEME_IDS.map((id) => [code(id), schemeLabel(id), PRESETS[id].summary, ...PART_KEYS.map((key) => PRESETS[id][key])]),
)}

A scheme is only a choice of parts, and any part can be replaced: \`scheme=mig-s,mig-s&b.limiter=weno-z\`. A part that a link sets stays in place when \`scheme\` is switched, until it is set to \`preset\`.

${table(['Key', 'Value', 'What it does'], parts)}

## Cases

${table(['`case`', 'Name', 'Default grid', 'Paper’s grid', 'End time', 'Parameters'], cases)}

The states and split points of a named tube or a \`config\` are the published ones. A link spells out only those that it changes.

Viscous links give the corrected result. A release whose heat flux took the temperature's slope by the chain rule gave other numbers for them.

${table(['Parameter', 'Meaning', 'Allowed', 'Cases'], parameters)}

## The problem, shared by all panels

${keyTable(PROBLEM_KEYS, (name) => PROBLEM_DEFAULTS[name] ?? 'by case')}

## The numerics, for all panels or one

${keyTable(perPanel, (name) => (name === 'flux' ? '`hllc`; `hllc-lm` for `double-mach` and `shock-bubble`' : code(defaultNumerics('sod', 'mig')[name])))}

A prefix sets one panel: \`b.cfl=0.1\`. A time switches a setting mid-run, from the first step that starts at or after it: \`b.scheme@0.3=mig-d\`, \`contactCut@0.5=0.1\`. Any of these but \`precision\` can be switched.

## The view

These change no result, and the command ignores them.

${keyTable(VIEW_KEYS, (__, key) => (key.default === undefined ? '' : code(key.codec.write(key.default))))}

## Limits

| What | Limit |
| --- | --- |
| Panels | ${MAX_PANELS} |
| Solved cells in a panel | ${MAX_CELLS.toLocaleString('en-US')} |
| Cells along an axis, in 1D, 2D and 3D | ${MAX_CELLS_ALONG.join(', ')} |
| Characters in a formula, and levels of nesting | ${MAX_FORMULA_LENGTH}, ${MAX_NESTING} |
| Characters in a link | ${MAX_LINK_LENGTH} |

Past these a link is refused before any memory is set aside for it. The page asks first if a run would take an estimated ${HEAVY_CELL_STEPS / 1e9} billion cell-steps, or more memory than [its budget](performance.md#memory) for the device.

## What a link survives

Letter case, spaces, \`_\` for \`-\`, percent-encoding, \`&amp;\`, brackets or a full stop at the end, and tracking keys such as \`utm_source\` make no difference.
In a formula or a drawing, a plus sign and a closing bracket keep their meaning, so such a link can be typed as it reads. The page writes them encoded, which chat apps leave whole.
A number may have a decimal comma, or be a fraction such as \`5/3\`. Number fields on the page take the same forms.

A wrong value, an unknown key, a key given twice with two values, or a number with two allowed readings (\`re=2,500\`) is named in a message.
The command then exits with 2. The page keeps the rest of the link, puts defaults in place of the faults, and waits to be told to run.
`;

test('docs/links.md is true to the schema', async () => {
  await expect(manual).toMatchFileSnapshot('../../docs/links.md');
});
