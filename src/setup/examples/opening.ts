/** What a visitor sees who comes without a link. */

import type { CaseId } from '../../cases/registry';
import { readLink, type Setup } from '../link/read-link';
import type { View } from '../link/view';
import { isSameExperiment } from '../link/write-link';
import type { Experiment } from '../model/experiment';
import type { SchemeId } from '../model/presets';

/** The flow repeats twice across and is mirrored below, so one part shows all of it, at twice the size. */
export const OPENING_LINK = 'crop=0:0.5:0.56:0.94';

/** The first step of each lecture. */
export const LECTURE_STARTS = { foundations: 'foundations', paper: 'why-it-matters' };

export interface Caption {
  readonly verdict: string;
  readonly reason: string;
}

const CAPTIONS: readonly Caption[] = [
  {
    verdict: 'This one rings:',
    reason: 'the stripes are false ripples. MIG-D’s shock sensor misses the interface, and fires only by mistake.',
  },
  {
    verdict: 'This one hardly does.',
    reason: 'MIG-S adds a contact sensor, which turns the limiter on inside the gold line.',
  },
];

const { experiment: OPENING } = readLink(OPENING_LINK);
const onOpeningGrid = ({ problem, panels }: Experiment): Experiment => ({
  problem: { ...problem, nx: OPENING.problem.nx },
  panels,
});

/** A sentence for each panel, for as long as the picture is the one that they describe. */
export function openingCaptions({ experiment, view }: Setup): readonly Caption[] | undefined {
  const showsMarks = view.field === 'density' && view.sensor === 'flags' && view.outside && view.ringing;
  const hasRoom =
    view.compare === 'grid' && !view.lesson && !view.hide.includes('hint') && (view.dock ?? 'none') === 'none';
  return showsMarks && hasRoom && isSameExperiment(onOpeningGrid(experiment), OPENING) ? CAPTIONS : undefined;
}

/** What “Your own flow” opens with: a wind at Mach 2, with room to draw in. */
export const OWN_FLOW_LINK =
  'case=custom&domain=0:2:0:1&rho0=1.4&u0=2&p0=1&edges=given,open,slip-wall,slip-wall&bodies=polygon(0.4,0.5,0.7,0.38,0.7,0.62)&nx=160&tEnd=2';

/** Cases that are there for one comparison. The gallery opens them with it, in place of the user's schemes. */
export const COMPARISONS: Partial<Record<CaseId, { schemes: readonly SchemeId[]; view: Partial<View> }>> = {
  'double-shear': { schemes: ['mig', 'mig-s'], view: { field: 'vorticity', sensor: 'none' } },
};
