import { mpCriterion } from '../numerics/sensors/mp-criterion';
import { exercises, type Lesson } from './lesson';

export const priceOfLimiting: Lesson = {
  title: 'The price of limiting everywhere',
  summary: 'A limiter cannot tell a small eddy from a wiggle.',
  minutes: 6,
  steps: [
    {
      id: 'criterion-everywhere',
      title: 'How often does it fire?',
      text: 'MIG sends a wave to the limiter whenever its linear face value L is not between the cell’s value C and a monotone estimate. The Taylor–Green vortex is slow and has no shock and no contact.',
      equation: mpCriterion.equation,
      link: 'case=taylor-green&nx=32&tEnd=5&scheme=mig&field=vorticity&dock=charts&charts=flagged&speed=2',
      prediction: {
        question: 'By t = 5, at what share of faces does the criterion fire?',
        options: ['None', 'About a tenth', 'Most'],
        answer: 2,
      },
      finding: 'At more than 90 % of them. Any extremum in any wave looks like the start of a wiggle.',
    },
    {
      id: 'energy-lost',
      title: 'What it costs',
      text: 'This flow has no viscosity, so its kinetic energy should stay as it is. Whatever goes missing, the scheme took.',
      link: 'case=taylor-green&nx=32&tEnd=5&scheme=ig4h,mig,teno&field=vorticity&sensor=none',
      prediction: {
        question: 'Which has lost the least by t = 5?',
        options: ['IG4H, never limited', 'MIG', 'TENO'],
        answer: 0,
      },
      finding:
        'IG4H has lost 5 %, MIG 10 % and TENO 13 %. The enstrophy, which measures the small eddies, is in the same order.',
    },
    {
      id: 'shock-and-wave',
      title: 'Both at once',
      text: 'Real flows have shocks and fine structure together. Here a shock runs into a density wave and squeezes it.',
      link: 'case=shu-osher&scheme=weno-z,mig-s&sensor=none&speed=2',
      prediction: {
        question: 'Which keeps taller waves behind the shock?',
        options: ['WENO-Z, which limits everywhere', 'MIG-S'],
        answer: 1,
      },
      finding:
        'Between x = 0.7 and 1.9, the waves of MIG-S are over 40 % taller. Part of that is its sharper linear scheme, as the first lesson showed.',
    },
    exercises(
      'case=shu-osher&scheme=weno-z,weno-z-s,mig,mig-s',
      'These four panels cross two linear schemes with two ways of choosing where to limit. Which choice matters more here?',
      'How many cells does WENO-Z need to match MIG-S on 200?',
      'Plot the cost under Charts. Why does a sensor save time as well?',
    ),
  ],
};
