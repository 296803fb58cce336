/** The counterpart of each of the paper's result figures. */
import { caseOf, scalesOf } from '../../src/cases/problem';
import { isoSurface } from '../../src/fields/iso-surface';
import { wholeVolume } from '../../src/fields/plane';
import { fieldScale } from '../../src/render/scales';
import { type SchemeId, schemeLabel } from '../../src/setup/presets';
import { readLink } from '../../src/setup/read-link';
import { DEFAULT_VIEW } from '../../src/setup/view';
import type { Curve } from '../../src/ui/charts/chart-spec';
import { exactCurves } from '../../src/ui/charts/histories';
import { colourKey, columns, FIGURE_WIDTH, labelled, lineChart } from './drawing';
import { APPENDIX_SCHEMES, PAPER_SCHEMES, type StudyId, schemesOf } from './plan';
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
  readonly crop?: readonly number[];
  readonly showsGradient?: boolean;
}

/** Pictures are drawn larger and scaled down, which smooths the contour lines. */
const OVERSAMPLING = 1.6;
const MUSHROOM = [0, 1.5, 0, 1];

// biome-ignore format: one figure a line
const MAPS: [string, string, MapPlan][] = [
  ['riemann', 'Riemann problem', { studies: ['riemann', 'riemannFull'], across: 3, crop: [0.15, 0.6, 0.15, 0.6] }],
  ['double-mach', 'Double Mach reflection', { studies: ['doubleMach'], across: 2, crop: [2.1, 2.85, 0, 0.5] }],
  ['rayleigh-taylor', 'Rayleigh–Taylor, with the appendix’s schemes', { studies: ['rayleigh'], across: 7 }],
  ['richtmyer-meshkov', 'Richtmyer–Meshkov', { studies: ['meshkov'], schemes: PAPER_SCHEMES, across: 2, crop: MUSHROOM }],
  ['richtmyer-meshkov-weno', 'Richtmyer–Meshkov, with the appendix’s schemes', { studies: ['meshkov'], schemes: APPENDIX_SCHEMES, across: 3, crop: MUSHROOM }],
  ['kelvin-helmholtz', 'Kelvin–Helmholtz', { studies: ['helmholtz'], across: 2, crop: [0, 1, 0, 0.5] }],
  ['shock-bubble', 'Shock and bubble', { studies: ['bubble', 'bubbleFull'], across: 3, crop: [0.25, 0.8, -0.275, 0.275] }],
  ['viscous-tube', 'Viscous shock tube at Re = 2500', { studies: ['tube'], across: 2, crop: [0.4, 1, 0, 0.3], showsGradient: true }],
];

function maps(results: Results, { studies, schemes, across, crop, showsGradient }: MapPlan): string {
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
  const surfaces = (['teno', 'mig', 'mig-s'] as const).map((scheme) =>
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
    ...MAPS.map(([name, title, plan]) => ({ name, title, html: maps(results, plan) })),
    ...againstPublished(results, published),
    ...taylorGreen(results),
  ];
}
