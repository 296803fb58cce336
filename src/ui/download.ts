import { useSetup } from './state/setup-store';

/** Long enough for any browser to have begun the download. */
const RELEASE_MILLISECONDS = 60_000;

/** Saves a file, named after the case. */
export function download(content: Blob, suffix: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), {
    href,
    download: `${useSetup.getState().experiment.problem.case}${suffix}`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), RELEASE_MILLISECONDS);
}
