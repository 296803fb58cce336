/** Every part, by its id in a link. Only `setup` looks ids up; the solver gets the parts themselves. */
import { hllFlux } from './fluxes/hll';
import { hllcFlux } from './fluxes/hllc';
import { lowMachHllcFlux } from './fluxes/hllc-lm';
import { roeFlux } from './fluxes/roe';
import { rusanovFlux } from './fluxes/rusanov';
import { mpLimiter } from './limiters/mp';
import {
  firstOrderLimiter,
  minmodLimiter,
  monotonisedCentralLimiter,
  superbeeLimiter,
  vanLeerLimiter,
} from './limiters/slope';
import { thincLimiter } from './limiters/thinc';
import { tenoLimiter, wenoJsLimiter, wenoZLimiter } from './limiters/weno';
import { cellValue, fifthOrder, gradientBased } from './linear-states';
import { contactJumpSensor, contactPrintedSensor } from './sensors/contact';
import { ducrosSensor } from './sensors/ducros';
import { jamesonSensor } from './sensors/jameson';
import { contactMpCriterion, mpCriterion } from './sensors/mp-criterion';
import { always } from './sensors/sensor';
import { forwardEuler, rungeKutta2, rungeKutta3 } from './time-step';
import { characteristicWaves, conservedVariables, primitiveVariables } from './variables';

export const LINEAR_STATES = { gradient: gradientBased, fifth: fifthOrder, constant: cellValue };

export const VARIABLES = { waves: characteristicWaves, conserved: conservedVariables, primitive: primitiveVariables };

export const LIMITERS = {
  mp: mpLimiter,
  'weno-z': wenoZLimiter,
  teno: tenoLimiter,
  'weno-js': wenoJsLimiter,
  minmod: minmodLimiter,
  'van-leer': vanLeerLimiter,
  mc: monotonisedCentralLimiter,
  superbee: superbeeLimiter,
  thinc: thincLimiter,
  'first-order': firstOrderLimiter,
};

export const SENSORS = {
  always,
  mp: mpCriterion,
  ducros: ducrosSensor,
  contact: contactJumpSensor,
  jameson: jamesonSensor,
};

/** What `contact` may stand for. */
export const CONTACT_FORMS = { jump: contactJumpSensor, mp: contactMpCriterion, printed: contactPrintedSensor };

export const FLUXES = {
  hllc: hllcFlux,
  'hllc-lm': lowMachHllcFlux,
  rusanov: rusanovFlux,
  hll: hllFlux,
  roe: roeFlux,
};

export const INTEGRATORS = { euler: forwardEuler, rk2: rungeKutta2, rk3: rungeKutta3 };
