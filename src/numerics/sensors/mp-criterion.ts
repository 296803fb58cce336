import { FLAGS } from '../flags';
import { MP_ALPHA, minmod } from '../limiters/mp';
import type { WaveSensor } from './sensor';

const TOLERANCE = 1e-20;

/** Fires when the linear value is not between the cell's value and C^MP (Suresh and Huynh 1997). */
export const mpCriterion: WaveSensor<never> = {
  label: 'MP criterion',
  name: 'the MP criterion',
  summary: 'Fires wherever the linear value leaves the monotone range: at every jump, and at smooth peaks as well.',
  reads: ['linear'],
  equation: String.raw`(L - C_i)(L - C^{\mathrm{MP}}) > 10^{-20}`,
  sees: 'wave',
  flags: FLAGS.criterion,
  read(_face, _side, { value, linear }) {
    const here = value(0);
    const monotone = here.add(minmod(value(1).sub(here), here.sub(value(-1)).mul(MP_ALPHA)));
    const product = linear.sub(here).mul(linear.sub(monotone));
    const threshold = product.constant(TOLERANCE);
    return { value: product, threshold, fires: product.gt(threshold) };
  },
};

/** The paper's remark 1: the criterion in the contact sensor's place, and shown in its colour. */
export const contactMpCriterion: WaveSensor<never> = { ...mpCriterion, flags: FLAGS.contact | FLAGS.criterion };
