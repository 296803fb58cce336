import { contactJumpSensor } from '../numerics/sensors/contact';
import { exercises, type Lesson } from './lesson';

export const waveAppropriate: Lesson = {
  title: 'The wave-appropriate sensor',
  summary: 'Give the entropy wave a sensor of its own.',
  minutes: 9,
  steps: [
    {
      id: 'own-sensor',
      title: 'One sensor for each wave',
      text: 'A contact lives in the entropy wave alone. MIG-S keeps Ducros for sound and shear, and watches the entropy wave for a jump in density that pressure does not explain.',
      equation: contactJumpSensor.equation,
      link: 'case=contact&scheme=mig-d,mig-s',
      prediction: {
        question: 'What becomes of the overshoot of 15 %?',
        options: ['It stays', 'Most of it goes', 'All of it goes'],
        answer: 1,
      },
      finding: 'It falls to 3 %, with under a fifth of the faces flagged.',
    },
    {
      id: 'helmholtz',
      title: 'Kelvin–Helmholtz',
      text: 'Two layers of density 1 and 2 slide past each other and roll up. Cream and violet mark cells that ring, too high and too low.',
      link: 'case=kelvin-helmholtz&nx=128&scheme=mig-d,mig-s&dock=charts&charts=extremes',
      prediction: {
        question: 'Vortex cores thin the gas a little. Whose density falls much further?',
        options: ['That of MIG-D', 'That of MIG-S', 'Neither'],
        answer: 0,
      },
      finding:
        'At the end MIG-D is below 0.7, which is ringing. MIG-S is above 0.8, and its contact sensor follows the interface.',
    },
    {
      id: 'keeps-eddies',
      title: 'And the eddies?',
      text: 'MIG is clean too, by limiting every wave. MIG-S leaves the shear wave alone unless there is a shock.',
      link: 'case=kelvin-helmholtz&nx=96&scheme=mig,mig-s&field=vorticity&sensor=none&dock=charts&charts=enstrophy',
      prediction: { question: 'Which ends with more enstrophy?', options: ['MIG', 'MIG-S'], answer: 1 },
      finding: 'MIG-S, by more than 20 %.',
    },
    {
      id: 'meshkov',
      title: 'Richtmyer–Meshkov, without a net',
      text: 'A shock runs through light gas and strikes the rippled edge of a gas five times as dense. The safeguard is off, so a negative density or pressure ends a run.',
      link: 'case=richtmyer-meshkov&nx=320&scheme=mig-d,mig-s&safeguard=off',
      prediction: { question: 'Which reaches t = 9?', options: ['Both', 'MIG-D alone', 'MIG-S alone'], answer: 2 },
      finding: 'MIG-D rings until it fails, part way. MIG-S finishes.',
    },
    exercises(
      'case=kelvin-helmholtz&nx=128&scheme=mig-s,mig-s',
      'Pause near t = 0.3, click the title of A, choose “Switch from here” and pick MIG-D. How soon does it ring?',
      'Show “Entropy limiting”, then “Shear limiting”. Where is a wave flagged but not changed?',
      'At what density ratio does MIG-D first need the safeguard?',
    ),
  ],
};
