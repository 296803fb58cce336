/** The paper's result figures: what each shows, and which part of it. */
import type { CaseId } from '../../cases/registry';
import type { SchemeId } from '../model/presets';

export interface PaperFigure {
  readonly title: string;
  readonly case: CaseId;
  readonly schemes: readonly SchemeId[];
  /** Without it, contours of the density. */
  readonly shows?: 'gradient' | 'profile' | 'histories' | 'surface';
  /** In the case's own lengths: x from, x to, y from, y to. */
  readonly crop?: readonly number[];
  /** Its finished picture in docs/figures, if that goes by another name. */
  readonly picture?: string;
}

export const PAPER_SCHEMES = ['teno', 'mig-d', 'mig', 'mig-s'] as const;
export const APPENDIX_SCHEMES = ['weno-z', 'weno-z-d', 'weno-z-s'] as const;
const WITHOUT_MIG_D = ['teno', 'mig', 'mig-s'] as const;
const MUSHROOM = [0, 1.5, 0, 1];

// biome-ignore format: one figure a line
const FIGURES = {
  riemann: { title: 'Riemann problem', case: 'riemann', schemes: PAPER_SCHEMES, crop: [0.15, 0.6, 0.15, 0.6] },
  'double-mach': { title: 'Double Mach reflection', case: 'double-mach', schemes: PAPER_SCHEMES, crop: [2.1, 2.85, 0, 0.5] },
  'rayleigh-taylor': { title: 'Rayleigh–Taylor', case: 'rayleigh-taylor', schemes: PAPER_SCHEMES },
  'richtmyer-meshkov': { title: 'Richtmyer–Meshkov', case: 'richtmyer-meshkov', schemes: PAPER_SCHEMES, crop: MUSHROOM },
  'kelvin-helmholtz': { title: 'Kelvin–Helmholtz', case: 'kelvin-helmholtz', schemes: PAPER_SCHEMES, crop: [0, 1, 0, 0.5] },
  'shock-bubble': { title: 'Shock and bubble', case: 'shock-bubble', schemes: WITHOUT_MIG_D, crop: [0.25, 0.8, -0.275, 0.275] },
  'viscous-tube': { title: 'Viscous shock tube', case: 'viscous-tube', schemes: ['mig', 'mig-s'], shows: 'gradient', crop: [0.4, 1, 0, 0.3] },
  'wall-density': { title: 'Viscous shock tube: wall density', case: 'viscous-tube', schemes: ['mig', 'mig-s'], shows: 'profile' },
  'taylor-green': { title: 'Taylor–Green: energy and enstrophy', case: 'taylor-green', schemes: ['ig4h', ...PAPER_SCHEMES], shows: 'histories' },
  'taylor-green-q': { title: 'Taylor–Green: iso-surfaces of Q', case: 'taylor-green', schemes: WITHOUT_MIG_D, shows: 'surface' },
  'richtmyer-meshkov-weno': { title: 'Richtmyer–Meshkov with WENO-Z', case: 'richtmyer-meshkov', schemes: APPENDIX_SCHEMES, crop: MUSHROOM },
  'rayleigh-taylor-weno': { title: 'Rayleigh–Taylor with WENO-Z', case: 'rayleigh-taylor', schemes: APPENDIX_SCHEMES, picture: 'rayleigh-taylor' },
} satisfies Record<string, PaperFigure>;

export type FigureId = keyof typeof FIGURES;
export const PAPER_FIGURES: Record<FigureId, PaperFigure> = FIGURES;
export const FIGURE_IDS = Object.keys(FIGURES) as FigureId[];
