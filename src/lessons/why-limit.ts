import { mpLimiter } from '../numerics/limiters/mp';
import { gradientBased } from '../numerics/linear-states';
import { exercises, type Lesson } from './lesson';

export const whyLimit: Lesson = {
  title: 'Why limit at all',
  summary: 'A linear scheme is superb on smooth flow. Then it meets a shock.',
  minutes: 9,
  steps: [
    {
      id: 'smooth-wave',
      title: 'A smooth wave',
      text: 'To move gas between cells, a scheme needs the state L at each face. IG4H builds it from the cell’s value U, slope and curvature, in the same way everywhere. Here a density wave crosses the box twice, on 32 cells a side.',
      equation: gradientBased.equation,
      link: 'case=density-wave&nx=32&scheme=ig4h&speed=2&dock=charts&charts=extremes',
      prediction: {
        question: 'How much of its height is left?',
        options: ['About 90 %', 'About 99 %', 'More than 99.9 %'],
        answer: 2,
      },
      finding: 'More than 99.9 % is left. On smooth flow there is nothing to fix.',
    },
    {
      id: 'short-waves',
      title: 'Short waves',
      text: 'Now shorten the wave to eight cells. Panel A is IG4H. Panel B is the fifth-order formula inside WENO-Z and TENO, since nothing here sets off its limiter. The charts feed waves of every length through the solver’s own formulas.',
      link: 'case=density-wave&nx=8&amplitude=0.002&tEnd=16&scheme=ig4h,weno-z-d&sensor=none&main=chart&dock=none',
      tool: 'dispersion',
      prediction: {
        question: 'Which keeps more of the wave?',
        options: ['IG4H, which is of fourth order', 'The fifth-order formula'],
        answer: 0,
      },
      finding:
        'IG4H keeps over four fifths, and the fifth-order formula under half. Order only says how a scheme treats long waves.',
    },
    {
      id: 'orders',
      title: 'Order of accuracy',
      text: 'Refine the grid, and the error of a scheme of order n falls as the n-th power of the cell size. Try both flows below.',
      link: 'case=density-wave&nx=32&tEnd=0.25&scheme=ig4h,weno-z&precision=f64&sensor=none&main=chart&dock=none',
      tool: 'convergence',
      prediction: { question: 'Is the order the same on every smooth flow?', options: ['Yes', 'No'], answer: 1 },
      finding:
        'On the density wave IG4H is of fourth order and WENO-Z of fifth. On the vortex both fall towards second, since they take a nonlinear flux at one point of each face.',
    },
    {
      id: 'linear-shock',
      title: 'A shock',
      text: 'A jump holds waves of every length, and a linear scheme cannot carry the shortest. MIG is IG4H with a limiter, which clamps the face value L between bounds lo and hi from its neighbours. Both have a safeguard against negative pressure.',
      equation: mpLimiter.equation,
      link: 'case=sod&nx=100&scheme=ig4h,mig&sensor=none',
      prediction: {
        question: 'What does IG4H make of the jumps?',
        options: ['It smears them', 'It rings', 'It gets them right'],
        answer: 1,
      },
      finding:
        'It rings. Its L1 error is over twice that of MIG, and ahead of the shock the density dips 5 % below that of the undisturbed gas. MIG stays within the initial range.',
    },
    {
      id: 'refined-shock',
      title: 'Buy more cells',
      text: 'The same tube with eight times as many cells, zoomed in on where the shock ends up.',
      link: 'case=sod&nx=800&scheme=ig4h,mig&sensor=none&zoom=8&centre=0.85:0.5&range=0.1:0.3&outside=off&speed=2',
      prediction: {
        question: 'What happens to the dip?',
        options: ['It is eight times smaller', 'It is no smaller'],
        answer: 1,
      },
      finding: 'It is no smaller: still over 5 %. No grid cures this, so near a jump the scheme itself must change.',
    },
    exercises(
      'case=sod&nx=200&scheme=ig4h,mig',
      'Turn the safeguard off in Setup. How far does IG4H get, and what stops it?',
      'Click the foot of the shock. By how much does MIG’s limiter move the linear value?',
      'Godunov showed that a linear scheme that never rings is at most of first order. Which assumption does MIG give up?',
    ),
  ],
};
