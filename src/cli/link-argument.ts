import { namesStepAlone } from '../lessons/lesson-link';
import { quote } from '../setup/link/link-reader';
import { entriesOf } from '../setup/link/query';
import { type LinkReading, readLink, type Setup } from '../setup/link/read-link';
import { UsageError } from './usage-error';

/** Reads links as the page opens them. Loading this reads the whole course. */
export const loadLessonReader = async (): Promise<(link: string) => LinkReading> =>
  (await import('../lessons/linked-lesson')).readLinkOrStep;

/** The setup of a command that takes one link. */
export async function readSetup(command: string, positionals: readonly string[]): Promise<Setup> {
  const [link = ''] = positionals;
  if (/^\s*['"‘“][^'"’”]*$/.test(link))
    throw new UsageError(
      `The link ${quote(link)} has an opening quote and no closing one, so the shell has cut it short. Windows' cmd ignores single quotes, and ends a command at &. Put the link in double quotes.`,
    );
  if (positionals.length !== 1 || !link.includes('='))
    throw new UsageError(
      `${command} takes one link or query, in double quotes, as in: shockscope ${command} "case=sod&scheme=mig-s"`,
    );
  const isStep = namesStepAlone(link);
  const { complaints, ...setup } = isStep ? (await loadLessonReader())(link) : readLink(link);
  if (complaints.length > 0) throw new UsageError(complaints.join('\n'));
  const { lesson } = setup.view;
  if (lesson && !isStep && !entriesOf(link).some(({ key }) => key.toLowerCase() === 'case'))
    console.error(
      `The link has settings of its own, so it is case=${setup.experiment.problem.case}, and not the experiment of lesson=${lesson}. To change a step, open it and copy its address.`,
    );
  return setup;
}
