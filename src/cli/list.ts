import { caseOf, wholeGrid } from '../cases/problem';
import { SCHEMES } from '../numerics/schemes';
import { defaultProblem } from '../setup/experiment';
import { CASE_IDS, SCHEME_IDS } from '../setup/keys';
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
  console.log(`\n${columns([['SCHEME', 'WHAT IT DOES'], ...SCHEME_IDS.map((id) => [id, SCHEMES[id].summary])])}`);
  return 0;
}
