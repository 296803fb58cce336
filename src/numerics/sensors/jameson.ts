import { largest, type Real } from '../../simd/value';
import { FLAGS } from '../flags';
import type { PartParameter } from '../part';
import type { FaceSensor } from './sensor';

const THRESHOLD: PartParameter<'jamesonCut'> = {
  key: 'jamesonCut',
  label: 'Jameson threshold',
  help: 'Jameson’s sensor fires above this value.',
  default: 0.01,
  range: [0, 1000],
  isThreshold: true,
};

/** Jameson, Schmidt and Turkel (1981). It fires for both states of a face when either of its cells is above the threshold. */
export const jamesonSensor: FaceSensor<'jamesonCut'> = {
  label: 'Jameson',
  name: 'Jameson’s sensor',
  summary: 'Fires where the pressure has a kink. It finds shocks cheaply, and is blind to contacts.',
  equation: String.raw`\frac{|p_{j+1} - 2p_j + p_{j-1}|}{p_{j+1} + 2p_j + p_{j-1}}`,
  parameters: [THRESHOLD],
  sees: 'face',
  flags: FLAGS.shock,
  read(face) {
    const kinkAt = (cell: number): Real => {
      // Neighbours are paired first, for mirror symmetry.
      const neighbours = face.gas(cell - 1).pressure.add(face.gas(cell + 1).pressure);
      const centre = face.gas(cell).pressure.mul(2);
      return neighbours.sub(centre).abs().div(neighbours.add(centre));
    };
    const [value, threshold] = [largest([0, 1].map(kinkAt)), face.parameter(THRESHOLD)];
    return { value, threshold, fires: value.gt(threshold) };
  },
};
