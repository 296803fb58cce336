/** The keys that decide how a run is shown. None of them changes a result. */

import { WAVE_FAMILIES } from '../../numerics/waves';
import { AXIS_NAMES } from '../../solver/grid';
import { FIGURE_IDS } from '../examples/paper-figures';
import { FIELD_IDS } from '../model/fields';
import { LAYERS, PLAIN_BARS, WAVE_BARS } from '../model/layers';
import { MAX_CELLS_ALONG, PANEL_LETTERS } from '../model/limits';
import { MAPPED_SENSOR_IDS } from '../model/resolve';
import { type Codec, choice, flag, integer, list, number, simplify, tuple } from './codecs';
import { stepName } from './step-name';
import { MEASURE_IDS, VERSUS, variation } from './sweep-keys';

export const SENSOR_VIEW_IDS = ['flags', ...MAPPED_SENSOR_IDS, 'formula', ...WAVE_FAMILIES, 'none'] as const;
export const CHART_IDS = ['energy', 'enstrophy', 'extremes', 'flagged', 'sensed', 'moved', 'cost'] as const;
export const HIDEABLE = ['case', 'schemes', 'display', 'timeline', 'tools', 'share', 'lessons', 'hint'] as const;
export const MAX_ZOOM = 1024;

export type SensorViewId = (typeof SENSOR_VIEW_IDS)[number];
export type ChartId = (typeof CHART_IDS)[number];
export type Hideable = (typeof HIDEABLE)[number];

/**
 * The ways of going on from a setup, each a bigger change than the last: the run starts again, perhaps on another grid; with
 * another case; as one of the scorecard's trials; or as a lesson's step or one of the paper's figures.
 */
const MOVES = ['restart', 'case', 'trial', 'step'] as const;
type Move = (typeof MOVES)[number];

interface ViewKey<T> {
  readonly help: string;
  readonly codec: Codec<NonNullable<T>>;
  /** `undefined` leaves the choice to the case. */
  readonly default: T;
  /** The biggest move after which the key keeps its value. Those that survive a step belong to the room. */
  readonly survives: Move | 'nothing';
}

const key = <T>(codec: Codec<T>, value: NoInfer<T>, survives: ViewKey<T>['survives'], help: string): ViewKey<T> => ({
  help,
  codec: codec as Codec<NonNullable<T>>,
  default: value,
  survives,
});
const optional = <T>(codec: Codec<T>, survives: ViewKey<T>['survives'], help: string): ViewKey<T | undefined> =>
  key<T | undefined>(codec as Codec<T | undefined>, undefined, survives, help);
const anyNumber = number(-1e12, 1e12);

export const VIEW_KEYS = {
  field: key(choice(FIELD_IDS), 'density', 'case', 'The field to draw.'),
  sensor: key(
    choice(SENSOR_VIEW_IDS),
    'flags',
    'case',
    'The flags; a sensor’s value; or how much a wave family was limited.',
  ),
  colours: key(
    choice(['ice', 'viridis', 'inferno', 'grey']),
    'ice',
    'case',
    'The colour map of fields that have no sign.',
  ),
  range: optional(tuple(['low', 'high'], anyNumber), 'restart', 'The colour range. By default the case sets it.'),
  outside: key(flag, true, 'case', 'Marks values outside the colour range.'),
  ringing: key(
    flag,
    true,
    'case',
    'With `outside`, on a map of density or pressure: also marks zigzags from cell to cell.',
  ),
  known: key(flag, true, 'case', 'Draws the known answer, such as a shock’s shape, over a flow that has one.'),
  contours: key(flag, false, 'case', 'Draws contour lines.'),
  levels: optional(integer(2, 100), 'restart', 'The number of contour lines. By default, the paper’s.'),
  compare: key(
    choice(['grid', 'wipe', 'flip', 'difference', 'overlay']),
    'grid',
    'case',
    'All panels; or the `pair` as a wipe, in turn, or as a difference. In 1D, `overlay` puts all the curves in one plot.',
  ),
  pair: key(
    list(choice(PANEL_LETTERS), 2, 2),
    ['a', 'b'],
    'case',
    'The two panels to compare. A flip shows the first.',
  ),
  wipe: key(number(0, 1), 0.5, 'case', 'Where the wipe stands, from the left.'),
  crop: optional(
    tuple(['left', 'right', 'bottom', 'top'], number(0, 1)),
    'restart',
    'The part of the domain to show, as shares of it. The panels take its shape, and `zoom` magnifies within it.',
  ),
  zoom: key(number(1, MAX_ZOOM), 1, 'restart', 'The magnification.'),
  centre: key(
    tuple(['x', 'y'], number(0, 1)),
    [0.5, 0.5],
    'restart',
    'The middle of the view, as shares of the domain.',
  ),
  line: optional(
    tuple(['x1', 'y1', 'x2', 'y2'], number(0, 1)),
    'restart',
    'The profile line, as shares of the domain.',
  ),
  face: optional(
    tuple(['axis', 'i', 'j', 'k'], integer(-1, MAX_CELLS_ALONG[0])),
    'restart',
    'The inspected face: the high side of cell i, j, k along axis 0, 1 or 2, on the finest panel’s grid.',
  ),
  wave: optional(integer(0, 4), 'restart', 'The inspected wave: 0 and 1 acoustic, 2 entropy, then shear.'),
  closeUp: key(
    flag,
    false,
    'restart',
    'Shows the cells around `face` in [the close-up](close-up.md). `case=cells` always does.',
  ),
  layers: key(
    list(choice(LAYERS), 1, LAYERS.length),
    ['cells', 'curves', 'sensor', 'limiter'],
    'case',
    'The close-up’s layers.',
  ),
  stepDetails: key(flag, true, 'case', 'In the Step layer: how far the waves get, and the total variation.'),
  bars: optional(choice([...PLAIN_BARS, ...WAVE_BARS]), 'case', 'What the close-up’s bars show. By default, density.'),
  xt: key(
    choice(['auto', 'on', 'off']),
    'auto',
    'case',
    'In 1D: the x–t diagram. `auto` gives it room once the run has started, if it has flags or characteristics to show.',
  ),
  characteristics: key(
    list(choice(['left-sound', 'entropy', 'right-sound']), 0, 3),
    [],
    'case',
    'In 1D: the families whose paths the x–t diagram draws.',
  ),
  solid: key(choice(['slice', 'surface']), 'slice', 'case', 'In 3D: a slice, or the iso-surface of Q.'),
  slice: key(choice(AXIS_NAMES), 'z', 'case', 'In 3D: the axis that the slice cuts.'),
  depth: key(number(0, 1), 0.125, 'case', 'In 3D: where the slice lies, as a share of the box.'),
  q: key(number(0.01, 1000), 2, 'case', 'In 3D: the level of the iso-surface.'),
  orbit: key(
    tuple(['azimuth', 'elevation'], number(-180, 180)),
    [35, 25],
    'case',
    'In 3D: the direction of view, in degrees.',
  ),
  dock: optional(
    choice([
      'none',
      'charts',
      'probe',
      'setup',
      'view',
      'scheme',
      'flow',
      'about',
      'score',
      'sweep',
      'dispersion',
      'answer',
      'homework',
      'marks',
    ]),
    'trial',
    'The open side panel. By default, charts in 3D or with `main=chart`, and none otherwise.',
  ),
  panel: key(choice(PANEL_LETTERS), 'a', 'case', 'The panel whose scheme `dock=scheme` shows.'),
  vary: optional(
    variation,
    'trial',
    'The range that `dock=sweep` runs, or that `dock=score` traces. See [Sweeps](sensors.md#sweeps).',
  ),
  measure: optional(choice(MEASURE_IDS), 'case', 'What `dock=sweep` plots. By default, the first that suits the flow.'),
  versus: key(
    VERSUS,
    'setting',
    'case',
    'What `dock=sweep` plots it against: the setting, or each run’s processor time.',
  ),
  main: key(
    choice(['flow', 'chart']),
    'flow',
    'case',
    'What gets most of the screen: the flows, or the charts or profile beside them.',
  ),
  charts: optional(list(choice(CHART_IDS), 0, CHART_IDS.length), 'restart', 'The histories to plot.'),
  speed: key(number(0.01, 1000), 1, 'case', 'The pace. At 1, a run lasts at least eight seconds.'),
  theme: key(choice(['auto', 'light', 'dark']), 'auto', 'step', 'The look of the page.'),
  present: key(flag, false, 'step', 'Presenter mode: large type and little else.'),
  paused: key(flag, false, 'nothing', 'Opens paused.'),
  startAt: key(number(0, 1e4), 0, 'nothing', 'Runs to this time first, at full speed.'),
  hide: key(list(choice(HIDEABLE), 0, HIDEABLE.length), [], 'step', 'Controls to leave out.'),
  figure: optional(
    choice(FIGURE_IDS),
    'restart',
    'One of the paper’s figures, whose finished picture the `about`, `charts` and `probe` docks then show.',
  ),
  lesson: optional(stepName, 'trial', 'The lesson step to show. Without an experiment in the link, it opens its own.'),
  reached: key(
    choice(['question', 'run', 'answer']),
    'question',
    'nothing',
    'How far the lesson step has got. The address bar keeps it, so that a reload returns there.',
  ),
  guess: optional(integer(0, 1000), 'nothing', 'The option of the step’s question that was chosen, from 0.'),
};

export type View = { readonly [Name in keyof typeof VIEW_KEYS]: (typeof VIEW_KEYS)[Name]['default'] };
export const VIEW_NAMES = Object.keys(VIEW_KEYS) as (keyof View)[];
export const DEFAULT_VIEW = Object.fromEntries(VIEW_NAMES.map((name) => [name, VIEW_KEYS[name].default])) as View;

export const viewKeyNamed = (written: string): keyof View | undefined =>
  VIEW_NAMES.find((name) => simplify(name) === simplify(written));

/** The view after a move: what survives it is from the view before, and the rest is from the one that is moved to. */
export function viewAfter(move: Move, before: View, next: View = DEFAULT_VIEW): View {
  const outlasts = ({ survives }: ViewKey<unknown>): boolean =>
    survives !== 'nothing' && MOVES.indexOf(survives) >= MOVES.indexOf(move);
  return Object.fromEntries(
    VIEW_NAMES.map((name) => [name, (outlasts(VIEW_KEYS[name]) ? before : next)[name]]),
  ) as View;
}

/** What a view shows, without the room's settings and without how its link opens. */
export const withoutRoom = (view: View): View => viewAfter('step', DEFAULT_VIEW, viewAfter('restart', view));
