/** The keys of a panel's numerics. Those of the parts and their parameters follow from the registry. */
import type { PartParameter } from '../../numerics/part';
import { FLUXES, INTEGRATORS, LIMITERS, LINEAR_STATES, VARIABLES } from '../../numerics/registry';
import { UPWINDING } from '../../numerics/upwinding';
import { AS_PRESET, type Numerics, PARAMETERS, type ParameterKey } from '../model/numerics';
import { PRESETS } from '../model/presets';
import { choice, number, onOff, simplify } from './codecs';
import { type Key, ON_OFF } from './keys';
import { sensorList } from './sensor-list';

/** A choice among labelled entries. A link may also give one of the `unlisted` values, which no menu has. */
const choiceAmong = <Id extends string, Unlisted extends string = never>(
  entries: Record<Id, { readonly label: string }>,
  ...unlisted: Unlisted[]
): Pick<Key<NoInfer<Id | Unlisted>>, 'codec' | 'options'> => ({
  codec: choice([...(Object.keys(entries) as Id[]), ...unlisted]),
  options: Object.fromEntries(Object.entries<{ label: string }>(entries).map(([id, { label }]) => [id, label])),
});

const PARAMETER_KEYS = Object.fromEntries(
  PARAMETERS.map(({ key, label, help, range }) => [key, { label, help, codec: number(...range) }]),
) as Record<ParameterKey, Key<number>>;

const LIMITER_CHOICE = choiceAmong({ none: { label: 'None' }, ...LIMITERS }, AS_PRESET);

const familyLimiter = (waves: string): Key<Numerics['limiter']> => ({
  label: `Limiter of ${waves}`,
  help: `Takes the place of \`limiter\` for ${waves}.`,
  ...LIMITER_CHOICE,
});

function upwinding({ label, help, range }: PartParameter): Key<number | typeof AS_PRESET> {
  const share = number(...range);
  return {
    label,
    help,
    codec: {
      ...share,
      allowed: `${share.allowed}, or ${AS_PRESET}`,
      read: (text) => (simplify(text) === AS_PRESET ? AS_PRESET : share.read(text)),
      write: (value) => (value === AS_PRESET ? value : share.write(value)),
    },
  };
}

export const NUMERICS_KEYS: { readonly [Name in keyof Numerics]: Key<Numerics[Name]> } = {
  scheme: {
    label: 'Scheme',
    help: 'How face values are built and limited.',
    ...choiceAmong(PRESETS),
  },
  cfl: {
    label: 'CFL number',
    help: 'The time step, as a share of the time that a wave takes to cross a cell.',
    codec: number(0.001, 2),
  },
  flux: {
    label: 'Flux',
    help: 'The Riemann solver that turns the two states at a face into one flux.',
    ...choiceAmong(FLUXES),
  },
  precision: {
    label: 'Precision',
    help: 'Single precision is about twice as fast as double.',
    codec: choice(['f32', 'f64']),
    options: { f32: 'Single (f32)', f64: 'Double (f64)' },
  },
  safeguard: {
    label: 'Safeguard',
    help: 'Falls back to first order where density or pressure would turn negative. Without it, such a run fails.',
    codec: onOff,
    options: ON_OFF,
  },
  ...PARAMETER_KEYS,
  contactSensor: {
    label: 'Contact sensor',
    help: 'Reads the entropy wave’s jump; uses the MP criterion on it (MIG-S only); or reads its value, as the paper prints it.',
    codec: choice(['jump', 'mp', 'printed']),
    options: { jump: 'Jump', printed: 'As printed', mp: 'MP criterion' },
  },
  linear: {
    label: 'Linear state',
    help: 'The unlimited value on each side of a face.',
    ...choiceAmong(LINEAR_STATES, AS_PRESET),
  },
  limiter: {
    label: 'Limiter',
    help: 'What replaces a wave’s linear value where its sensor fires.',
    ...LIMITER_CHOICE,
  },
  acousticSensor: { label: 'Sound waves', help: 'Where the two sound waves are limited.', codec: sensorList },
  entropySensor: { label: 'Entropy wave', help: 'Where the wave that carries contacts is limited.', codec: sensorList },
  shearSensor: { label: 'Shear waves', help: 'Where the waves that carry vortices are limited.', codec: sensorList },
  acousticLimiter: familyLimiter('sound'),
  entropyLimiter: familyLimiter('entropy'),
  shearLimiter: familyLimiter('shear'),
  acousticUpwind: upwinding(UPWINDING.acoustic),
  entropyUpwind: upwinding(UPWINDING.entropy),
  shearUpwind: upwinding(UPWINDING.shear),
  variables: {
    label: 'Variables',
    help: 'What is limited. Density takes the entropy wave’s place, motion along the face that of shear, and the rest that of sound.',
    ...choiceAmong(VARIABLES, AS_PRESET),
  },
  integrator: {
    label: 'Integrator',
    help: 'The Runge–Kutta method that takes a time step, in one, two or three stages.',
    ...choiceAmong(INTEGRATORS),
  },
};

export type NumericsKey = keyof Numerics;
export const NUMERICS_NAMES = Object.keys(NUMERICS_KEYS) as NumericsKey[];
