/** The runs that the validation is made of. */
import { caseOf, LEAST_CELLS } from '../../src/cases/problem';
import { APPENDIX_SCHEMES, PAPER_SCHEMES } from '../../src/setup/examples/paper-figures';
import { readLink } from '../../src/setup/link/read-link';
import { writeLink } from '../../src/setup/link/write-link';
import type { SchemeId } from '../../src/setup/model/presets';

interface Study {
  readonly query: string;
  readonly schemes: readonly SchemeId[];
  /** Without it, the paper's grid. */
  readonly nx?: number;
}

/** Cheapest first, so that a run that is cut short has the most to show. */
const STUDIES = {
  bubbleUnguarded: { query: 'case=shock-bubble&safeguard=off', schemes: PAPER_SCHEMES },
  meshkov: { query: 'case=richtmyer-meshkov', schemes: [...PAPER_SCHEMES, ...APPENDIX_SCHEMES] },
  meshkovUnguarded: { query: 'case=richtmyer-meshkov&safeguard=off', schemes: ['mig-d', 'mig-s'] },
  taylorGreen: { query: 'case=taylor-green', schemes: ['ig4h', ...PAPER_SCHEMES] },
  sodSingle: { query: 'case=sod', schemes: ['mig-s'], nx: 200 },
  sodDouble: { query: 'case=sod&precision=f64', schemes: ['mig-s'], nx: 200 },
  riemannSingle: { query: 'case=riemann', schemes: ['mig-s'], nx: 256 },
  riemannDouble: { query: 'case=riemann&precision=f64', schemes: ['mig-s'], nx: 256 },
  helmholtzSingle: { query: 'case=kelvin-helmholtz', schemes: ['mig-s'], nx: 192 },
  helmholtzDouble: { query: 'case=kelvin-helmholtz&precision=f64', schemes: ['mig-s'], nx: 192 },
  taylorGreenDouble: { query: 'case=taylor-green&precision=f64', schemes: ['mig-s'] },
  wallCoarse: { query: 'case=viscous-tube&re=200', schemes: ['mig-s'], nx: 256 },
  turbulenceCoarse: { query: 'case=viscous-taylor-green', schemes: ['mig-s'], nx: 64 },
  doubleMach: { query: 'case=double-mach', schemes: PAPER_SCHEMES },
  rayleigh: { query: 'case=rayleigh-taylor', schemes: [...PAPER_SCHEMES, ...APPENDIX_SCHEMES] },
  tubeUnguarded: { query: 'case=viscous-tube&safeguard=off', schemes: PAPER_SCHEMES, nx: 500 },
  // One run on the paper's 2000 × 1000 cells takes hours.
  tube: { query: 'case=viscous-tube', schemes: ['mig', 'mig-s'], nx: 500 },
  wallFine: { query: 'case=viscous-tube&re=200', schemes: ['mig-s'], nx: 512 },
  turbulenceFine: { query: 'case=viscous-taylor-green&tEnd=10', schemes: ['mig-s'], nx: 128 },
  helmholtz: { query: 'case=kelvin-helmholtz', schemes: PAPER_SCHEMES },
  // TENO takes well over ten minutes on the paper's grid for these two, so the schemes meet on half of it.
  riemann: { query: 'case=riemann', schemes: PAPER_SCHEMES, nx: 512 },
  bubble: { query: 'case=shock-bubble', schemes: PAPER_SCHEMES, nx: 400 },
  riemannFull: { query: 'case=riemann', schemes: ['mig-s'] },
  bubbleFull: { query: 'case=shock-bubble', schemes: ['mig-s'] },
} satisfies Record<string, Study>;

export type StudyId = keyof typeof STUDIES;
const STUDY_IDS = Object.keys(STUDIES) as StudyId[];

/** The link of some of a study's schemes, at a share of its full resolution. */
export function linkOf(id: StudyId, resolution: number, schemes: readonly SchemeId[] = STUDIES[id].schemes): string {
  const study: Study = STUDIES[id];
  const { problem } = readLink(study.query).experiment;
  const full = study.nx ?? caseOf(problem).paperCells?.[0] ?? problem.nx;
  const nx = Math.max(LEAST_CELLS, 2 * Math.round((full * resolution) / 2));
  return writeLink(readLink(`${study.query}&nx=${nx}&scheme=${schemes}`).experiment);
}

export const allLinks = (resolution: number): string[] =>
  STUDY_IDS.flatMap((id) => STUDIES[id].schemes.map((scheme) => linkOf(id, resolution, [scheme])));

export const schemesOf = (id: StudyId): readonly SchemeId[] => STUDIES[id].schemes;
