import { exercises, type Lesson } from './lesson';

export const threeWaves: Lesson = {
  title: 'Three kinds of wave',
  summary: 'Sound, entropy and shear, and what jumps across each.',
  minutes: 7,
  steps: [
    {
      id: 'density-jumps',
      title: 'What jumps in density',
      text: 'Any small change in a gas splits into sound waves, which run through it, and entropy and shear waves, which ride with it. Burst a diaphragm between two gases at rest.',
      equation: String.raw`\begin{aligned} &\text{sound} && \Delta p \pm \rho c\, \Delta u \\ &\text{entropy} && \Delta\rho - \Delta p / c^2 \\ &\text{shear} && \rho\, \Delta v \end{aligned}`,
      link: 'case=sod&scheme=mig-s&sensor=none&speed=2',
      prediction: { question: 'How many jumps will the density have?', options: ['One', 'Two', 'Three'], answer: 1 },
      finding:
        'Two: the shock at x = 0.85, which is steepened sound, and the contact at x = 0.69, where the two gases touch. The wave that runs left spreads out.',
    },
    {
      id: 'pressure-jumps',
      title: 'What jumps in pressure',
      text: 'The same run, with the pressure on show.',
      link: 'case=sod&scheme=mig-s&field=pressure&sensor=none&speed=2',
      prediction: {
        question: 'Which of the two jumps remain?',
        options: ['Both', 'The shock', 'The contact'],
        answer: 1,
      },
      finding: 'The shock alone. Across the contact, pressure and velocity change by less than 1 %.',
    },
    {
      id: 'waves-at-contact',
      title: 'The waves at one face',
      text: 'The solver splits the cells around each face into waves, and limits each wave on its own. The inspector stands on the face where the contact ends up. Switch between its waves, and read the scale of each.',
      link: 'case=sod&scheme=mig-s&face=0:136:0:0&dock=probe&speed=2',
      prediction: {
        question: 'Which wave holds the contact’s jump?',
        options: ['The sound waves', 'The entropy wave', 'All of them'],
        answer: 1,
      },
      finding: 'The entropy wave: across the stencil it varies over a hundred times as much as either sound wave.',
    },
    {
      id: 'slip-line',
      title: 'Shear',
      text: 'In two dimensions, layers of gas can also slide past each other. Here they have the same density. The probe line crosses both interfaces. Change the field to see what else jumps.',
      link: 'case=kelvin-helmholtz&nx=96&ratio=1&amplitude=0&tEnd=0.1&scheme=mig-s&field=velocity&line=0.5:0:0.5:1&dock=probe&speed=4',
      prediction: {
        question: 'What jumps, besides the velocity along the interface?',
        options: ['Pressure', 'Density', 'Nothing'],
        answer: 2,
      },
      finding:
        'Nothing: this is a pure shear wave. Pressure and density stay within 2 % of uniform, and that much is the scheme’s own error.',
    },
    exercises(
      'case=shock-tube&scheme=mig-s&dock=setup',
      'Choose two states that make a contact and nothing else.',
      'Choose two states that make two shocks and no contact.',
      'Show the entropy. Across which wave does it rise, and across which does it merely differ?',
    ),
  ],
};
