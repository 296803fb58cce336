/** The counterpart of each of the paper's result figures. */
import { caseOf, scalesOf } from '../../src/cases/problem';
import { isoSurface } from '../../src/fields/iso-surface';
import { wholeVolume } from '../../src/fields/plane';
import { fieldScale } from '../../src/render/scales';
import { APPENDIX_SCHEMES, type FigureId, PAPER_FIGURES, PAPER_SCHEMES } from '../../src/setup/examples/paper-figures';
import { readLink } from '../../src/setup/link/read-link';
import { DEFAULT_VIEW } from '../../src/setup/link/view';
import { type SchemeId, schemeLabel } from '../../src/setup/model/presets';
import type { Curve } from '../../src/ui/charts/chart-spec';
import { exactCurves } from '../../src/ui/charts/histories';
import { colourKey, columns, FIGURE_WIDTH, labelled, lineChart } from './drawing';
import { type StudyId, schemesOf } from './plan';
import type { Published } from './published';
import { type MapStyle, mapPicture, surfacePicture } from './rasters';
import { normalised, type Results, timesOf, wallDensity } from './results';

export interface Figure {
  readonly name: string;
  readonly title: string;
  readonly html: string;
}

interface MapPlan {
  readonly studies: readonly StudyId[];
  readonly schemes?: readonly SchemeId[];
  readonly across: number;
}

/** Pictures are drawn larger and scaled down, which smooths the contour lines. */
const OVERSAMPLING = 1.6;

const MAPS: [FigureId, MapPlan][] = [
  ['riemann', { studies: ['riemann', 'riemannFull'], across: 3 }],
  ['double-mach', { studies: ['doubleMach'], across: 2 }],
  ['rayleigh-taylor', { studies: ['rayleigh'], across: 7 }],
  ['richtmyer-meshkov', { studies: ['meshkov'], schemes: PAPER_SCHEMES, across: 2 }],
  ['richtmyer-meshkov-weno', { studies: ['meshkov'], schemes: APPENDIX_SCHEMES, across: 3 }],
  ['kelvin-helmholtz', { studies: ['helmholtz'], across: 2 }],
  ['shock-bubble', { studies: ['bubble', 'bubbleFull'], across: 3 }],
  ['viscous-tube', { studies: ['tube'], across: 2 }],
];

function maps(results: Results, id: FigureId, { studies, schemes, across }: MapPlan): string {
  const { crop, shows } = PAPER_FIGURES[id];
  const showsGradient = shows === 'gradient';
  const panels = studies.flatMap((study) =>
    (schemes ?? schemesOf(study)).map((scheme) => ({ scheme, run: results.run(study, scheme) })),
  );
  const { problem } = readLink(panels[0].run.link).experiment;
  const { origin, size, contours = 30 } = caseOf(problem);
  const window = crop ?? [origin[0], origin[0] + size[0], origin[1], origin[1] + size[1]];
  const style: MapStyle = showsGradient
    ? {
        crop: window,
        range: [0, fieldScale(problem, { ...DEFAULT_VIEW, field: 'schlieren' }).high],
        colours: 'schlieren',
      }
    : { crop: window, range: scalesOf(problem).density, colours: 'ice', contours };
  const pictures = panels.map(({ scheme, run }) => {
    const image = mapPicture(
      run.grid,
      showsGradient ? run.structure : run.density,
      style,
      Math.round((OVERSAMPLING * FIGURE_WIDTH) / across),
    );
    return labelled(`${schemeLabel(scheme)}, ${run.grid.cells.join('×')}${run.failure ? ', failed' : ''}`, image);
  });
  return columns(across, pictures) + colourKey(showsGradient ? 'Density gradient' : 'Density', style);
}

function taylorGreen(results: Results): Figure[] {
  const { problem } = readLink(results.run('taylorGreen').link).experiment;
  const charts = (['kineticEnergy', 'enstrophy'] as const).map((name) => {
    const curves = schemesOf('taylorGreen').map((scheme, panel): Curve => {
      const run = results.run('taylorGreen', scheme);
      return { label: schemeLabel(scheme), style: { panel }, x: timesOf(run), y: normalised(run, name) };
    });
    const isEnstrophy = name === 'enstrophy';
    return lineChart('Time', `${isEnstrophy ? 'Enstrophy' : 'Kinetic energy'}, over its start`, [
      ...exactCurves(problem, isEnstrophy ? 'enstrophy' : 'energy'),
      ...curves,
    ]);
  });
  const surfaces = PAPER_FIGURES['taylor-green-q'].schemes.map((scheme) =>
    labelled(
      schemeLabel(scheme),
      surfacePicture(isoSurface(wholeVolume(problem, results.run('taylorGreen', scheme).structure), 2), 560),
    ),
  );
  return [
    { name: 'taylor-green', title: `Taylor–Green, ${problem.nx}³`, html: columns(2, charts) },
    { name: 'taylor-green-q', title: 'Taylor–Green: Q = 2 at t = 10', html: columns(3, surfaces) },
  ];
}

function againstPublished(results: Results, published?: Published): Figure[] {
  const wallCurve = (study: StudyId, scheme: SchemeId, panel: number): Curve => {
    const run = results.run(study, scheme);
    return { label: `${schemeLabel(scheme)}, ${run.grid.cells.join('×')}`, style: { panel }, ...wallDensity(run) };
  };
  const reference = (label: string, x: number[] = [], y: number[] = []): Curve[] =>
    published ? [{ label, style: 'exact', x, y }] : [];
  const walls = [
    lineChart('x', 'Wall density, Re = 2500', [wallCurve('tube', 'mig', 0), wallCurve('tube', 'mig-s', 1)]),
    lineChart('x', 'Wall density, Re = 200', [
      ...reference('Zhou, Xu and Liu', published?.wall.x, published?.wall.y),
      wallCurve('wallCoarse', 'mig-s', 2),
      wallCurve('wallFine', 'mig-s', 1),
    ]),
  ];
  const decay = (['kineticEnergy', 'enstrophy'] as const).map((name) => {
    const curves = (['turbulenceCoarse', 'turbulenceFine'] as const).map((study, k): Curve => {
      const run = results.run(study);
      return {
        label: `MIG-S, ${2 * run.grid.cells[0]}³`,
        style: { panel: 2 - k },
        x: timesOf(run),
        y: run.history.map((sample) => sample[name]),
      };
    });
    return lineChart('Time', name === 'enstrophy' ? 'Enstrophy' : 'Kinetic energy', [
      ...reference('Spectral, 512³', published?.spectral.time, published?.spectral[name]),
      ...curves,
    ]);
  });
  return [
    { name: 'wall-density', title: 'Viscous shock tube: wall density', html: columns(2, walls) },
    { name: 'taylor-green-viscous', title: 'Taylor–Green at Re = 1600', html: columns(2, decay) },
  ];
}

export function allFigures(results: Results, published?: Published): Figure[] {
  return [
    ...MAPS.map(([name, plan]) => ({ name, title: PAPER_FIGURES[name].title, html: maps(results, name, plan) })),
    ...againstPublished(results, published),
    ...taylorGreen(results),
  ];
}
