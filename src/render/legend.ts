/** What a scene's colours mean: its colour bar, and the keys beside it. */

import { formatNumber } from '../setup/advice/describe';
import { panelLetter } from '../setup/model/limits';
import { allNumerics } from '../setup/model/method';
import { possibleFlags, thresholdShown } from '../setup/model/shown-sensors';
import { exactProfile } from './exact-profile';
import { FLAG_WORDS } from './labels';
import { CHARACTERISTIC_LABELS, characteristicColour, historyGreys } from './line/history-diagram';
import { FULL_RINGING } from './map/cell-colours';
import { showsRinging } from './map/map-job';
import { FLAG_COLOURS, STRAY_COLOURS, UNCHANGED_COLOUR } from './palette';
import type { Scale } from './scales';
import { type Scene, showsFlags } from './scene';

export interface LegendKey {
  readonly label: string;
  /** A few words beside a label that does not explain itself. */
  readonly gloss?: string;
  readonly help: string;
  /** One swatch, or two side by side. */
  readonly colours: readonly string[];
  readonly shape?: 'line' | 'ring';
}

export interface Legend {
  readonly title: string;
  readonly bar?: Scale;
  readonly thresholds: readonly number[];
  readonly keys: readonly LegendKey[];
}

function strayKey(scene: Scene): LegendKey {
  const zigzag = `, or in a zigzag from cell to cell. A zigzag of ${100 * FULL_RINGING} % of the range gets the full colour.`;
  return {
    label: showsRinging(scene) ? 'Ringing' : 'Out of range',
    gloss: 'too high, too low',
    help: `Above the colour range (cream) or below it (violet)${showsRinging(scene) ? zigzag : ', which usually means ringing.'}`,
    colours: [STRAY_COLOURS.high, STRAY_COLOURS.low],
  };
}

/** Every switch counts from the start, so that the legend holds still. */
export function legendOf(scene: Scene): Legend {
  const { kind, view, field, measure, problem, methods, palette } = scene;
  const [{ panel, history }] = scene.viewports;
  const isDifference = scene.compare === 'difference';
  if (kind === 'surface')
    return { title: `Iso-surface of Q = ${formatNumber(view.q)}, lighter with height`, thresholds: [], keys: [] };
  const hasField = view.field !== 'none' || isDifference;
  const thresholds = measure
    ? [...new Set(methods.flatMap(allNumerics).flatMap((one) => thresholdShown(view, one) ?? []))]
    : [];
  const keys: LegendKey[] = [];
  if (kind === 'line' && hasField && !isDifference && exactProfile(problem, view.field, 0)) {
    keys.push({
      label: 'Exact',
      help: 'The exact solution at the same time.',
      colours: [`${palette.faint}80`],
      shape: 'line',
    });
  }
  if (hasField && field.marksOutside && kind === 'line')
    keys.push({
      label: 'Out of range',
      help: 'Below or above the expected range, which usually means ringing.',
      colours: [palette.text],
      shape: 'ring',
    });
  else if (hasField && field.marksOutside && !measure) keys.push(strayKey(scene));
  if (history)
    keys.push({
      label: isDifference ? `${panelLetter(panel)}’s density in x–t` : 'Density in x–t',
      help: 'The lower plot is the run’s history, with time upwards. Its greys go from thin gas to dense.',
      colours: historyGreys(scene).map((shade) => `rgb(${shade} ${shade} ${shade})`),
    });
  for (const family of history ? view.characteristics : [])
    keys.push({
      label: CHARACTERISTIC_LABELS[family],
      help: 'Characteristics: the paths of a wave of this speed. They run into a shock, and along a contact.',
      colours: [characteristicColour(palette, family)],
      shape: 'line',
    });
  if (thresholds.length > 0)
    keys.push({
      label: `Threshold ${thresholds.map((value) => formatNumber(value)).join(', ')}`,
      help: 'The sensor fires above this line.',
      colours: [palette.text],
      shape: 'line',
    });
  else if (measure)
    keys.push({
      label: 'Flagged, not changed',
      help: 'The sensor fired, but the limiter moved the value by less than a millionth.',
      colours: [UNCHANGED_COLOUR],
    });
  if (showsFlags(scene) || (history && view.sensor !== 'none'))
    keys.push(
      ...possibleFlags(methods).map((name) => ({
        ...FLAG_WORDS[name],
        colours: [FLAG_COLOURS[name]],
        gloss: name === 'safeguard' ? 'keeps ρ and p positive' : undefined,
      })),
    );
  const bar = measure ?? (hasField && kind === 'map' ? field : undefined);
  return { title: (bar ?? (hasField ? field : undefined))?.label ?? '', bar, thresholds, keys };
}
