import { version } from '../../package.json';
import { listOfWords } from '../setup/link/codecs';
import { quote } from '../setup/link/link-reader';
import { list } from './list';
import { runProgram } from './program';
import { run } from './run';
import { score } from './score';
import { serve } from './serve';
import { sweep } from './sweep';
import { UsageError } from './usage-error';

const HELP = `Shockscope ${version}: discontinuity sensors in compressible flow

  shockscope run "QUERY or link" [options]   Solve, and print one line of JSON per panel
    --workers N      Threads (default: as many as the grid can use)
    --steps N        Stop after N time steps
    --csv FILE       The final state, one row per cell
    --vti FILE       The final state and sensor flags, for ParaView
    --series FILE    Diagnostics against time, as CSV
                     With several panels, out.csv becomes out.a.csv, out.b.csv, ...
    --against TABLE  Compare the final density with a table's (1D, or the viscous tube's wall)
    --curve NAME     Which of the table's curves, by name or number
    --columns X,Y    Which of its columns, by name or number
    --x-scale A, --x-shift B, --y-scale A, --y-shift B
                     Take each of its values as A * value + B

  shockscope score "LINK" [options]          Run the scorecard's trials; one line of JSON per panel
    --links FILE     In place of LINK: a file with a link on each line, such as a class's
    --homework STEP  Mark against a step's goals: its name, its link, FILE.md or FILE.md#name
    --link-column C, --name-column C,...
                     Which of its columns, by heading or number
    --csv-style S    plain, excel, or semicolon for an Excel that writes decimal commas
    --vary RANGE     Score at each value of a threshold (see sweep)
    --timing on      Also time a step against MIG-S's
    --csv FILE, --workers N

  shockscope sweep "LINK" [options]          Solve over a range; one line of JSON per point and panel
    --vary RANGE     SETTING:FROM:TO:POINTS, with :log for equal ratios, as in nx:50:400:4:log
    --measure NAME   Such as error, overshoot or enstrophy (default: the first that suits the flow)
    --versus seconds Also give each run's processor time
    --print links    Print a link for each point instead, for GNU parallel or Slurm
    --csv FILE, --workers N

  shockscope list                            Show the cases, the schemes and their parts

  shockscope publish LESSON.md... --out DIR  Write the page with these lessons as its course, for any static host

  shockscope serve [--port N] [--host H]     Serve the page (default: 127.0.0.1:8080)

Example:
  shockscope run "case=sod&scheme=mig-d,mig-s&nx=200&precision=f64" --csv sod.csv

Exit status: 0 done, 1 a run failed physically, 2 bad input, 3 any other error.`;

/** The reader of lessons is large, and most commands do without it. */
const publish = async (words: readonly string[]): Promise<number> => (await import('./publish')).publish(words);

const COMMANDS = new Map<string, (words: readonly string[]) => number | Promise<number>>(
  Object.entries({ run, score, sweep, list, publish, serve }),
);

async function main([name, ...words]: readonly string[]): Promise<number> {
  if (name === 'help' || [name, ...words].some((word) => word === '--help' || word === '-h')) {
    console.log(HELP);
    return 0;
  }
  if (name === '--version') {
    console.log(version);
    return 0;
  }
  const command = COMMANDS.get(name);
  if (command) return command(words);
  throw new UsageError(
    name ? `“${quote(name)}” is not a command. Use ${listOfWords([...COMMANDS.keys(), '--help'])}.` : HELP,
  );
}

await runProgram(main);
