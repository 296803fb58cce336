import type { Case } from './case';
import { bluntScales, streamMach, tunnel } from './wind-tunnel';

export const step: Case = {
  label: 'Forward-facing step',
  watch: 'A bow shock reflects from the roof in a Mach stem, and the slip line behind it rolls up.',
  citation: 'Emery 1968; Woodward and Colella 1984',
  origin: [0, 0],
  size: [3, 1],
  cells: 240,
  ending: 4,
  parameters: { mach: streamMach(3, [1.2, 8]) },
  conditions: ({ mach }, gamma) => tunnel(mach, gamma, 'slip-wall', 'slip-wall'),
  bodies: () => [{ kind: 'box', numbers: [0.6, 0, 3, 0.2] }],
  known: ({ mach }, gamma) =>
    mach === 3 && gamma === 1.4
      ? {
          label: 'Woodward and Colella’s Mach stem, t = 4',
          curves: [
            [
              [0.6, 0.78],
              [0.6, 1],
            ],
          ],
        }
      : undefined,
  scales: ({ mach }, gamma) => bluntScales(mach, gamma),
};
