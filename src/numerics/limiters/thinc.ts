/** THINC (Xiao, Honma and Kono 2005): a tanh step inside the cell, from one neighbour's value to the other's. */

import { mean, type Real, select } from '../../simd/value';
import { CONSTANT, type Curve } from '../curves';
import { cellValue } from '../linear-states';
import type { PartParameter } from '../part';
import type { Limiter } from './limiter';

const SHARPNESS: PartParameter<'sharpness'> = {
  key: 'sharpness',
  label: 'THINC sharpness',
  help: 'β, the steepness of the step that THINC fits into a cell.',
  default: 1.6,
  range: [1, 3],
};

/** Below this product of the two differences, the cell counts as a peak or as flat. */
const MONOTONE = 1e-20;

/** Lambert's continued fraction, since SIMD has no tanh. For |x| ≤ 1.5 it is right to 1e-11. */
function tanh(x: Real): Real {
  const square = x.square();
  let tail = x.constant(15);
  for (let odd = 13; odd > 0; odd -= 2) tail = square.div(tail).add(odd);
  return x.div(tail);
}

/** m + h·tanh β(x − x₀), with x₀ where the step has the cell's mean. */
const STEP: Curve = {
  name: 'step',
  shape(source) {
    const [before, here, after] = [-1, 0, 1].map(source.mean);
    if (!((here - before) * (after - here) > MONOTONE)) return CONSTANT.shape(source);
    const [middle, halfHeight, sharpness] = [(after + before) / 2, (after - before) / 2, source.parameter(SHARPNESS)];
    const shift = Math.atanh(Math.tanh((sharpness * (here - middle)) / (2 * halfHeight)) / Math.tanh(sharpness / 2));
    return (x) => middle + halfHeight * Math.tanh(sharpness * x + shift);
  },
};

export const thincLimiter: Limiter<'sharpness'> = {
  label: 'THINC',
  name: 'the THINC step',
  summary: 'Fits a smooth step into the cell. It keeps a contact two cells wide, and makes stairs of smooth waves.',
  parameters: [SHARPNESS],
  equation: String.raw`\begin{gathered} \tilde L = m + h\,\frac{T_1 + T_2/T_1}{1 + T_2},\quad m, h = \tfrac{C_{i+1} \pm C_{i-1}}2 \\ T_1 = \tanh\tfrac\beta2,\quad T_2 = \tanh\tfrac{\beta (C_i - m)}{2h} \end{gathered}`,
  base: cellValue,
  reach: 1,
  curve: STEP,
  limit({ value }, _state, { parameter }) {
    const [behind, ahead] = [value(0).sub(value(-1)), value(1).sub(value(0))];
    const halfHeight = mean(behind, ahead);
    const aboveMiddle = behind.sub(ahead).mul(0.5);
    const halfSharpness = parameter(SHARPNESS).mul(0.5);
    const [t1, t2] = [tanh(halfSharpness), tanh(halfSharpness.mul(aboveMiddle.div(halfHeight)))];
    const atFace = halfHeight.mul(t1.add(t2.div(t1)).div(t2.add(1)));
    return { change: select(behind.mul(ahead).gt(MONOTONE), atFace.sub(aboveMiddle), 0) };
  },
};
