import { wenoZLimiter } from '../numerics/limiters/weno';
import { exercises, type Lesson } from './lesson';

export const carriesOver: Lesson = {
  title: 'It carries over, and spares smooth flow',
  summary: 'The same sensors on WENO-Z, and on a flow with nothing to find.',
  minutes: 6,
  steps: [
    {
      id: 'weno-sensors',
      title: 'Another limiter',
      text: 'A sensor only says where to limit, so it fits any limiter. WENO-Z blends three candidates q with weights ω that shrink with roughness β. Here it runs everywhere, with Ducros alone, and with both sensors. Gravity points up, and pulls heavy gas through light.',
      equation: wenoZLimiter.equation,
      link: 'case=rayleigh-taylor&nx=28&scheme=weno-z,weno-z-d,weno-z-s&sensor=none&dock=charts&charts=enstrophy,extremes',
      prediction: { question: 'Which rings?', options: ['WENO-Z', 'WENO-Z-D', 'WENO-Z-S'], answer: 1 },
      finding:
        'WENO-Z-D: its least density ends below 0.6, against more than 0.8 for the others. WENO-Z-S also ends with more enstrophy than WENO-Z.',
    },
    {
      id: 'nothing-to-find',
      title: 'Nothing to find',
      text: 'Back to Taylor–Green, where MIG paid for limiting. The surfaces enclose the vortices. Drag to turn the box.',
      link: 'case=taylor-green&nx=32&tEnd=5&scheme=ig4h,mig-s,mig&solid=surface&q=0.5',
      prediction: {
        question: 'Where will the curves of MIG-S lie?',
        options: ['On those of IG4H', 'Between IG4H and MIG', 'On those of MIG'],
        answer: 0,
      },
      finding: 'On those of IG4H, to the last bit: no sensor ever fires. MIG keeps less energy and less enstrophy.',
    },
    exercises(
      'case=taylor-green&nx=32&scheme=ig4h,mig,mig-d,mig-s,teno&field=vorticity',
      'These are the five schemes of the paper’s figure. Does their order at t = 10 match that at t = 5?',
      'Show the Ducros value. How far would its threshold have to fall before it fired?',
      'Set Re = 1600 in Setup. How many cells does it take before the scheme no longer matters?',
    ),
  ],
};
