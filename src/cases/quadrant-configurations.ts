import type { Primitive } from '../solver/flow';
import type { Range } from './case';

export interface Configuration {
  readonly endTime: number;
  /** (ρ, u, v, p) in the north-east, north-west, south-west and south-east. */
  readonly states: readonly Primitive[];
  /** Colour ranges that hold a run at 128². */
  readonly density: Range;
  readonly pressure: Range;
}

/** Configurations 1 to 19: Schulz-Rinne, Collins and Glaz 1993; Lax and Liu 1998; Kurganov and Tadmor 2002. */
// biome-ignore format: one configuration a line
export const CONFIGURATIONS: readonly Configuration[] = [
  { endTime: 0.2, states: [[1, 0, 0, 1], [0.5197, -0.7259, 0, 0.4], [0.1072, -0.7259, -1.4045, 0.0439], [0.2579, 0, -1.4045, 0.15]], density: [0.05, 1.05], pressure: [0, 1.05] },
  { endTime: 0.2, states: [[1, 0, 0, 1], [0.5197, -0.7259, 0, 0.4], [1, -0.7259, -0.7259, 1], [0.5197, 0, -0.7259, 0.4]], density: [0.2, 1.05], pressure: [0.1, 1.05] },
  { endTime: 0.3, states: [[1.5, 0, 0, 1.5], [0.5323, 1.206, 0, 0.3], [0.138, 1.206, 1.206, 0.029], [0.5323, 0, 1.206, 0.3]], density: [0.05, 1.85], pressure: [0, 1.8] },
  { endTime: 0.25, states: [[1.1, 0, 0, 1.1], [0.5065, 0.8939, 0, 0.35], [1.1, 0.8939, 0.8939, 1.1], [0.5065, 0, 0.8939, 0.35]], density: [0.45, 2.05], pressure: [0.2, 2.8] },
  { endTime: 0.23, states: [[1, -0.75, -0.5, 1], [2, -0.75, 0.5, 1], [1, 0.75, 0.5, 1], [3, 0.75, -0.5, 1]], density: [0.8, 4.3], pressure: [0.7, 2.3] },
  { endTime: 0.3, states: [[1, 0.75, -0.5, 1], [2, 0.75, 0.5, 1], [1, -0.75, 0.5, 1], [3, -0.75, -0.5, 1]], density: [0.1, 3.2], pressure: [0.05, 1.1] },
  { endTime: 0.25, states: [[1, 0.1, 0.1, 1], [0.5197, -0.6259, 0.1, 0.4], [0.8, 0.1, 0.1, 0.4], [0.5197, 0.1, -0.6259, 0.4]], density: [0.2, 1.05], pressure: [0.1, 1.05] },
  { endTime: 0.25, states: [[0.5197, 0.1, 0.1, 0.4], [1, -0.6259, 0.1, 1], [0.8, 0.1, 0.1, 1], [1, 0.1, -0.6259, 1]], density: [0.45, 1.05], pressure: [0.35, 1.05] },
  { endTime: 0.3, states: [[1, 0, 0.3, 1], [2, 0, -0.3, 1], [1.039, 0, -0.8133, 0.4], [0.5197, 0, -0.4259, 0.4]], density: [0.4, 2.1], pressure: [0.2, 1.05] },
  { endTime: 0.15, states: [[1, 0, 0.4297, 1], [0.5, 0, 0.6076, 1], [0.2281, 0, -0.6076, 0.3333], [0.4562, 0, -0.4297, 0.3333]], density: [0.15, 1.05], pressure: [0.25, 1.05] },
  { endTime: 0.3, states: [[1, 0.1, 0, 1], [0.5313, 0.8276, 0, 0.4], [0.8, 0.1, 0, 0.4], [0.5313, 0.1, 0.7276, 0.4]], density: [0.45, 1.3], pressure: [0.35, 1.05] },
  { endTime: 0.25, states: [[0.5313, 0, 0, 0.4], [1, 0.7276, 0, 1], [0.8, 0, 0, 1], [1, 0, 0.7276, 1]], density: [0.45, 1.8], pressure: [0.3, 2.4] },
  { endTime: 0.3, states: [[1, 0, -0.3, 1], [2, 0, 0.3, 1], [1.0625, 0, 0.8145, 0.4], [0.5313, 0, 0.4276, 0.4]], density: [0.4, 2.6], pressure: [0.35, 1.4] },
  { endTime: 0.1, states: [[2, 0, -0.5606, 8], [1, 0, -1.2172, 8], [0.4736, 0, 1.2172, 2.6667], [0.9474, 0, 1.1606, 2.6667]], density: [0.4, 2.4], pressure: [2.4, 10.1] },
  { endTime: 0.2, states: [[1, 0.1, -0.3, 1], [0.5197, -0.6259, -0.3, 0.4], [0.8, 0.1, -0.3, 0.4], [0.5313, 0.1, 0.4276, 0.4]], density: [0.4, 1.05], pressure: [0.25, 1.05] },
  { endTime: 0.2, states: [[0.5313, 0.1, 0.1, 0.4], [1.0222, -0.6179, 0.1, 1], [0.8, 0.1, 0.1, 1], [1, 0.1, 0.8276, 1]], density: [0.5, 1.05], pressure: [0.35, 1.05] },
  { endTime: 0.3, states: [[1, 0, -0.4, 1], [2, 0, -0.3, 1], [1.0625, 0, 0.2145, 0.4], [0.5197, 0, -1.1259, 0.4]], density: [0.1, 2.1], pressure: [0.05, 1.05] },
  { endTime: 0.2, states: [[1, 0, 1, 1], [2, 0, -0.3, 1], [1.0625, 0, 0.2145, 0.4], [0.5197, 0, 0.2741, 0.4]], density: [0.4, 2.2], pressure: [0.35, 1.15] },
  { endTime: 0.3, states: [[1, 0, 0.3, 1], [2, 0, -0.3, 1], [1.0625, 0, 0.2145, 0.4], [0.5197, 0, -0.4259, 0.4]], density: [0.4, 2.1], pressure: [0.25, 1.05] },
];
