import { contactPrintedSensor } from '../numerics/sensors/contact';
import { exercises, type Lesson } from './lesson';

export const readingCritically: Lesson = {
  title: 'Thresholds, and reading a paper critically',
  summary: 'What the threshold buys, and what happens if you type in the formula as printed.',
  minutes: 7,
  steps: [
    {
      id: 'thresholds',
      title: 'The threshold',
      text: 'The paper sets the contact threshold to 0.01. Here it is 0.001, 0.01 and 0.5. The bars are the sensor’s reading.',
      link: 'case=contact&scheme=mig-s,mig-s,mig-s&a.contactCut=0.001&c.contactCut=0.5&sensor=contact',
      prediction: {
        question: 'What does the highest threshold give?',
        options: ['A sharper, clean contact', 'The ringing of MIG-D'],
        answer: 1,
      },
      finding: 'The overshoots are 0.5 %, 3 % and 15 %. At 0.5 the sensor never fires, and MIG-S has become MIG-D.',
    },
    {
      id: 'as-printed',
      title: 'As printed',
      text: 'The paper’s formula takes the entropy wave’s value, where this solver takes its jump. In uniform gas, p/c² = ρ/γ. Work out what the printed sensor reads there. It runs in panel B.',
      equation: contactPrintedSensor.equation,
      link: 'case=kelvin-helmholtz&nx=96&scheme=mig-s,mig-s&b.contactSensor=printed',
      prediction: {
        question: 'Where will it fire?',
        options: ['On the interface', 'Nowhere', 'Everywhere'],
        answer: 2,
      },
      finding:
        'At every face: uniform gas reads 0.22. The jump flags about a quarter. The printed form still gives a clean flow, so only a map of the sensor shows the difference.',
    },
    {
      id: 'hidden-contacts',
      title: 'Check the claims, too',
      text: 'The paper says that this Riemann problem has no contact discontinuity. It starts as four shocks.',
      link: 'case=riemann&nx=128&scheme=mig-s&speed=2',
      prediction: { question: 'Will the contact sensor fire away from the shocks?', options: ['Yes', 'No'], answer: 0 },
      finding:
        'Yes, in hundreds of cells: along the slip lines that form where shocks meet, and along the faint lines that each shock leaves where it started.',
    },
    exercises(
      'case=contact&scheme=mig-s,mig-s&b.contactSensor=mp',
      'Panel B uses the MP criterion as its contact sensor, as a remark in the paper suggests. What does it gain, and what does it give up?',
      'Solve 2ξ/(1 + ξ)² = 0.01 for the weakest contact that the sensor sees. Check it with the density ratio.',
      'Run the smooth density wave on 32 cells, then on 256. When does the contact sensor fire on it, and why?',
      'Which of the paper’s other claims could you test with this page, and how?',
    ),
  ],
};
