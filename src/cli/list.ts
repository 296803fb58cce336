import { caseOf, wholeGrid } from '../cases/problem';
import type { Part } from '../numerics/part';
import { FLUXES, INTEGRATORS, LIMITERS, LINEAR_STATES, SENSORS, VARIABLES } from '../numerics/registry';
import { listOfWords } from '../setup/link/codecs';
import { CASE_IDS } from '../setup/link/keys';
import { defaultProblem } from '../setup/model/experiment';
import { PART_KEYS } from '../setup/model/numerics';
import { PRESETS, SCHEME_IDS } from '../setup/model/presets';
import { readArguments } from './arguments';
import { UsageError } from './usage-error';

function columns(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

/** `shockscope list`. */
export function list(words: readonly string[]): number {
  if (readArguments(words, []).positionals.length > 0) throw new UsageError('list takes no arguments.');
  const cases = CASE_IDS.map((id) => {
    const problem = defaultProblem(id);
    const { paperCells, parameters } = caseOf(problem);
    return [
      id,
      wholeGrid(problem).cells.join('x'),
      paperCells?.join('x') ?? '-',
      `${problem.tEnd}`,
      Object.keys(parameters).join(' '),
    ];
  });
  console.log(columns([['CASE', 'GRID', 'PAPER', 'END', 'PARAMETERS'], ...cases]));
  console.log(`\n${columns([['SCHEME', 'WHAT IT DOES'], ...SCHEME_IDS.map((id) => [id, PRESETS[id].summary])])}`);
  const parts = Object.entries({
    linear: LINEAR_STATES,
    limiter: LIMITERS,
    sensor: SENSORS,
    variables: VARIABLES,
    flux: FLUXES,
    integrator: INTEGRATORS,
  }).flatMap(([kind, registry]) => Object.entries<Part>(registry).map(([id, { summary }]) => [kind, id, summary]));
  console.log(`\n${columns([['PART', 'VALUE', 'WHAT IT DOES'], ...parts])}`);
  console.log(
    `\nParts replace a scheme's own by the keys ${listOfWords([...PART_KEYS, 'flux', 'integrator'], 'and')}.`,
  );
  console.log('limiter=none and a sensor of never turn limiting off.');
  return 0;
}
