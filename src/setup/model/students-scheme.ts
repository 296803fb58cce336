import type { Experiment } from './experiment';
import type { Numerics } from './numerics';

/** In a homework, the last panel is the student's. Any before it are there to compare with. */
export const studentsScheme = ({ panels }: Experiment): Numerics => panels[panels.length - 1].numerics;
