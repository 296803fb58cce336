import { playground } from './state/page';

/** Long enough for any browser to have begun the download. */
const RELEASE_MILLISECONDS = 60_000;

/** Saves a file, by default named after the case. */
export function download(
  content: Blob,
  suffix: string,
  stem: string = playground.getState().experiment.problem.case,
): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), {
    href,
    download: `${stem}${suffix}`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), RELEASE_MILLISECONDS);
}

/** Without the byte-order mark, Excel garbles names and labels. */
export const downloadTable = (csv: string, suffix: string, stem?: string): void =>
  download(new Blob([`\ufeff${csv}`], { type: 'text/csv' }), suffix, stem);
