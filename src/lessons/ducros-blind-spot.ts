import { ducrosSensor } from '../numerics/sensors/ducros';
import { exercises, type Lesson } from './lesson';

export const ducrosBlindSpot: Lesson = {
  title: 'Ducros finds shocks, and is blind to contacts',
  summary: 'A sensor that reads pressure sees only what pressure shows.',
  minutes: 6,
  steps: [
    {
      id: 'finds-shocks',
      title: 'Ask the physics',
      text: 'A shock bends the pressure and compresses the gas. An eddy turns it. The Ducros sensor multiplies the pressure’s curvature θ by the share of compression, and MIG-D limits only where that is above 0.01.',
      equation: ducrosSensor.equation,
      link: 'case=riemann&nx=128&scheme=mig,mig-d&speed=2&dock=charts&charts=flagged',
      prediction: {
        question: 'At the end, what share of faces does MIG-D flag?',
        options: ['Under a tenth', 'About half', 'Nearly all'],
        answer: 0,
      },
      finding: 'Under a tenth, and every strong jump in pressure is among them. MIG flags more than half.',
    },
    {
      id: 'misses-contact',
      title: 'A contact',
      text: 'Now carry a slab of dense gas around a loop, at uniform pressure and speed.',
      link: 'case=contact&scheme=ig4h,mig-d',
      prediction: {
        question: 'Where will the Ducros sensor fire?',
        options: ['At both edges', 'At the leading edge', 'Nowhere'],
        answer: 2,
      },
      finding: 'Nowhere. MIG-D equals the unlimited scheme to the last bit, and overshoots by 15 % of the jump.',
    },
    {
      id: 'threshold-no-help',
      title: 'A lower threshold',
      text: 'Perhaps the sensor is not sensitive enough. In panel B its threshold is ten thousand times lower, off the foot of the scale. Both run in double precision.',
      link: 'case=contact&scheme=mig-d,mig-d&precision=f64&b.shockCut=0.000001&sensor=ducros&speed=2',
      prediction: {
        question: 'What happens to the ringing?',
        options: ['It stops', 'It halves', 'Nothing changes'],
        answer: 2,
      },
      finding: 'Nothing changes. The pressure is flat to round-off, so there is no signal to amplify.',
    },
    exercises(
      'case=lax&scheme=mig-d&sensor=ducros',
      'Find the shock and the contact in the Ducros value. By how many decades do they differ?',
      'Raise the shock threshold until the shock rings. How wide is the safe range?',
      'Why not read the curvature of the density instead, for all waves?',
    ),
  ],
};
