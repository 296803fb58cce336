/** The names of what is drawn, and a plain explanation of each. */
import type { ShownFlag } from '../numerics/flags';
import { SENSORS } from '../numerics/registry';
import type { SensorViewId } from '../setup/link/view';
import { MAPPED_SENSOR_IDS, type MappedSensorId } from '../setup/model/resolve';

export interface Wording {
  readonly label: string;
  readonly help: string;
}

const SENSOR_VALUE_WORDS = Object.fromEntries(
  MAPPED_SENSOR_IDS.map((id) => [
    id,
    { label: `${SENSORS[id].label} value`, help: `The sensor’s reading. ${SENSORS[id].summary}` },
  ]),
) as Record<MappedSensorId, Wording>;

const changeHelp = 'How far the limiter moved it, relative to the local state. Flagged is not the same as changed.';

export const SENSOR_WORDS: Record<SensorViewId, Wording> = {
  flags: { label: 'Sensor flags', help: 'The solver’s own record of where each sensor fired on this state.' },
  ...SENSOR_VALUE_WORDS,
  formula: {
    label: 'Formula over threshold',
    help: 'The value of a typed sensor, divided by its threshold. It fires above 1.',
  },
  acoustic: { label: 'Acoustic limiting', help: `Sound waves, which steepen into shocks. ${changeHelp}` },
  entropy: { label: 'Entropy limiting', help: `The wave that carries contacts. ${changeHelp}` },
  shear: { label: 'Shear limiting', help: `The wave that carries vortices. ${changeHelp}` },
  none: { label: 'No sensors', help: 'Leaves the field on its own.' },
};

export const FLAG_WORDS: Record<ShownFlag, Wording> = {
  shock: { label: 'Shock sensor', help: 'A shock sensor, such as Ducros’s, fired at one of the cell’s faces.' },
  contact: {
    label: 'Contact sensor',
    help: 'The contact sensor fired, so the waves that it guards went to the limiter.',
  },
  safeguard: {
    label: 'Safeguard',
    help: 'Density or pressure was about to turn negative, so a face fell back to first order.',
  },
  criterion: {
    label: 'Limiter’s own test',
    help: 'The MP criterion fired, or the weights of TENO or WENO left the linear ones.',
  },
};
