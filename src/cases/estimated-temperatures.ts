/** A colour range of p/ρ. It does not follow from those of p and ρ, whose extremes lie in different places. */
import { max, min } from 'd3-array';
import { pow } from '../formula/exponentials';
import { isWall, type Primitive } from '../solver/flow';
import { THERMODYNAMIC } from '../solver/quantities';
import type { Range } from './case';
import {
  extentOf,
  inflowMeetings,
  type Meeting,
  meetingsIn,
  SAMPLES,
  shockedDensity,
  statesBehind,
  withMargin,
} from './estimated-scales';
import { mirror } from './exact-riemann';
import { flowOf, type Problem, scalesOf } from './problem';
import { remembered } from './remembered';
import { sampleInitialState } from './samples';

/** Of gas that a shock has raised to a pressure, or a rarefaction has lowered to it. */
function temperatureAt(pressure: number, [density, , before]: Primitive, gamma: number): number {
  const ratio = pressure / before;
  return pressure / (ratio > 1 ? shockedDensity(density, ratio, gamma) : density * pow(ratio, 1 / gamma));
}

function estimate(problem: Problem): Range {
  const flow = flowOf(problem);
  const { gamma } = flow;
  const samples = sampleInitialState(flow, SAMPLES);
  const atStart = samples.map(({ state }) => [state[0], Math.hypot(...state.slice(1, -1)), state[state.length - 1]]);
  const temperatureOf = ([density, , pressure]: Primitive): number =>
    THERMODYNAMIC.temperature(density, pressure, gamma);

  // The first waves, their echoes, and the gas brought to rest. A body is a wall that may face any way.
  const boundaries = flow.bodies ? flow.boundaries.map(() => ['slip-wall', 'slip-wall'] as const) : flow.boundaries;
  const driven = statesBehind(inflowMeetings(flow, samples), gamma);
  const first = [...statesBehind(meetingsIn(samples, boundaries), gamma), ...driven];
  const echoes = boundaries.flat().some(isWall)
    ? first.map(([density, velocity, pressure]): Meeting => {
        const oncoming = [density, Math.abs(velocity), pressure];
        return [oncoming, mirror(oncoming)];
      })
    : [];
  const atRest = atStart.map((state) => temperatureOf(state) + ((gamma - 1) / (2 * gamma)) * state[1] ** 2);
  const reached = [...atStart, ...first, ...statesBehind(echoes, gamma)].map(temperatureOf);
  const [low, high] = withMargin(extentOf([...reached, ...atRest].filter(Number.isFinite)), 0);

  // Those overstate a smooth flow, which has no jumps to meet. The flow's range of pressure bounds them.
  const [least, most] = scalesOf(problem).pressure;
  const bounds = [
    ...atStart.flatMap((state) => [temperatureAt(least, state, gamma), temperatureAt(most, state, gamma)]),
    ...driven.map(temperatureOf),
  ];
  // Gas that has expanded to a vacuum has no temperature, and counts as cold.
  const coldest = least > 0 ? (min(bounds) ?? low) : 0;
  return [Math.max(low, coldest), Math.min(high, max(bounds) ?? high)];
}

/** The page asks at every pan and zoom. */
export const estimateTemperatures = remembered(estimate);
