import { extent, max, min } from 'd3-array';
import { flowOf } from '../../cases/problem';
import { sampleInitialState } from '../../cases/samples';
import type { Experiment } from '../model/experiment';
import { formatNumber } from './describe';

const SAMPLES = 1024;
/** Single precision has seven digits. A difference below this share has under four left, and each step rounds it again. */
const FAINT = 1e-3;
/** Below this, a difference is the round-off of a uniform state. */
const ROUND_OFF = 1e-13;
/** The solver multiplies density by energy, and single precision ends near 1e-38. */
const LEAST_PRODUCT = 1e-30;

/** A pressure below this share of ρu² is what is left when two nearly equal energies are subtracted. */
const COLD = 1e-5;

/** Why single precision will distort this experiment, if a panel uses it and it will. */
export function precisionAdvice({ problem, panels }: Experiment): string | undefined {
  if (panels.every(({ numerics }) => numerics.precision === 'f64')) return undefined;
  const gases = sampleInitialState(flowOf(problem), SAMPLES).map(({ state }) => ({
    density: state[0],
    velocity: state.slice(1, -1),
    pressure: state[state.length - 1],
  }));
  const spread = (values: readonly number[], scale = max(values) ?? 1): number => {
    const [low = 0, high = 0] = extent(values);
    return (high - low) / scale;
  };
  const sound = Math.sqrt(max(gases, ({ pressure, density }) => (problem.gamma * pressure) / density) ?? 1);
  const ofDensity = spread(gases.map(({ density }) => density));
  const ofWaves = Math.max(
    spread(gases.map(({ pressure }) => pressure)),
    ...gases[0].velocity.map((_, axis) =>
      spread(
        gases.map(({ velocity }) => velocity[axis]),
        sound,
      ),
    ),
  );
  const faintest = ofWaves > ROUND_OFF ? ofWaves : ofDensity;
  if (faintest > ROUND_OFF && faintest < FAINT)
    return `The initial state differs by only ${formatNumber(faintest, 1)} of its size, so single precision’s round-off will distort the waves.`;
  if ((min(gases, ({ density, pressure }) => density * pressure) ?? 1) < LEAST_PRODUCT)
    return 'The thinnest gas is near the smallest number that single precision holds.';
  if (gases.some(({ density, velocity, pressure }) => pressure < COLD * density * Math.hypot(...velocity) ** 2))
    return 'The pressure is near the round-off of the kinetic energy in single precision.';
  return undefined;
}
