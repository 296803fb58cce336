import { quote } from '../setup/link/link-reader';
import { readLink, type Setup } from '../setup/link/read-link';
import { UsageError } from './usage-error';

/** The setup of a command that takes one link. */
export function readSetup(command: string, positionals: readonly string[]): Setup {
  const [link = ''] = positionals;
  if (/^\s*['"‘“][^'"’”]*$/.test(link))
    throw new UsageError(
      `The link ${quote(link)} has an opening quote and no closing one, so the shell has cut it short. Windows' cmd ignores single quotes, and ends a command at &. Put the link in double quotes.`,
    );
  if (positionals.length !== 1 || !link.includes('='))
    throw new UsageError(
      `${command} takes one link or query, in double quotes, as in: shockscope ${command} "case=sod&scheme=mig-s"`,
    );
  const { complaints, ...setup } = readLink(link);
  if (complaints.length > 0) throw new UsageError(complaints.join('\n'));
  return setup;
}
