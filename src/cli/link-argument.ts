import type { Experiment } from '../setup/experiment';
import { quote } from '../setup/link-reader';
import { readLink } from '../setup/read-link';
import { UsageError } from './usage-error';

/** The experiment of a command that takes one link. */
export function readExperiment(command: string, positionals: readonly string[]): Experiment {
  const [link = ''] = positionals;
  if (/^\s*['"‘“][^'"’”]*$/.test(link))
    throw new UsageError(
      `The link ${quote(link)} has an opening quote and no closing one, so the shell has cut it short. Windows' cmd ignores single quotes, and ends a command at &. Put the link in double quotes.`,
    );
  if (positionals.length !== 1 || !link.includes('='))
    throw new UsageError(
      `${command} takes one link or query, in double quotes, as in: shockscope ${command} "case=sod&scheme=mig-s"`,
    );
  const { experiment, complaints } = readLink(link);
  if (complaints.length > 0) throw new UsageError(complaints.join('\n'));
  return experiment;
}
