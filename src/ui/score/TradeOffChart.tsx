import type { ReactNode } from 'react';
import { PALETTES } from '../../render/palette';
import BUILT_IN from '../../score/built-in-scores.json';
import type { Results } from '../../score/results';
import { isPreset, schemeNames } from '../../score/scheme-names';
import { type Scores, schemesOf, scoresOf } from '../../score/scorecard';
import type { Sweep } from '../../score/sweep';
import { DISSIPATION, type Dissipation, placeOn, RINGING, tradeOffTrials } from '../../score/trade-off';
import { formatNumber } from '../../setup/advice/describe';
import { panelLetter } from '../../setup/model/limits';
import type { Numerics } from '../../setup/model/numerics';
import { SCHEME_IDS, schemeLabel } from '../../setup/model/presets';
import { Plot } from '../charts/Plot';
import type { PlotPoint, Series, Stroke } from '../charts/plot-spec';
import { Segments } from '../controls/Segments';
import { useExperiment, useTheme } from '../state/hooks';
import { playground } from '../state/page';

interface TradeOffChartProps {
  readonly results: Results;
  readonly trace?: Sweep;
  readonly upright: Dissipation;
  onChoose(upright: Dissipation): void;
}

const dots = (colour: string, dotSize: number): Stroke => ({ colour, dotSize, width: 0.17, dash: [] });

/** The built-in schemes in grey, the panels' in their colours, and the path that each takes as a threshold moves. */
export function TradeOffChart({ results, trace, upright, onChoose }: TradeOffChartProps): ReactNode {
  const experiment = useExperiment();
  const { curves, faint } = PALETTES[useTheme()];
  const schemes = schemesOf(experiment);
  const names = schemeNames(schemes);

  const pointOf = (scores: Scores, rest: Omit<PlotPoint, 'x' | 'y'>): PlotPoint[] => {
    const [x, y] = [placeOn(RINGING, scores), placeOn(DISSIPATION[upright], scores)];
    return x === undefined || y === undefined ? [] : [{ x, y, ...rest }];
  };
  const measured = (scheme: Numerics): Scores => scoresOf(scheme, results, tradeOffTrials(upright));

  const panels = schemes.map((scheme, panel): Series => {
    const label = `${panelLetter(panel)} · ${names[panel]}`;
    // Each is smaller than the next, so that panels which coincide all show.
    return {
      label,
      ...dots(curves[panel], 0.84 + 0.2 * panel),
      points: pointOf(measured(scheme), { title: label }),
    };
  });
  const paths = schemes.flatMap((scheme, panel): Series[] => {
    if (!trace?.setting.reaches?.(scheme)) return [];
    const points = trace.points.flatMap(({ value, experiment: varied }, index, { length }) =>
      pointOf(measured(varied.panels[panel].numerics), {
        title: `${panels[panel].label}, ${trace.setting.key} = ${value}`,
        note: index % (length - 1) === 0 ? formatNumber(value, 3) : undefined,
        onOpen: () => playground.changeExperiment(varied),
      }),
    );
    return [{ ...dots(curves[panel], 0.6), points }];
  });
  const shownPresets = schemes.filter((scheme, panel) => isPreset(scheme) && panels[panel].points.length > 0);
  const builtIn = SCHEME_IDS.filter((id) => !shownPresets.some(({ scheme }) => scheme === id)).map((id): Series => {
    const label = schemeLabel(id);
    return { label, ...dots(faint, 0.5), points: pointOf(BUILT_IN[id], { title: label }) };
  });

  return (
    <figure className="trade-off" aria-label="Ringing against dissipation">
      <figcaption className="row spread">
        <strong>↙ is better</strong>
        <Segments<Dissipation>
          label="The upright axis"
          value={upright}
          segments={(Object.keys(DISSIPATION) as Dissipation[]).map((value) => ({
            value,
            label: DISSIPATION[value].name,
          }))}
          onChange={onChoose}
        />
      </figcaption>
      <Plot
        x={{ label: RINGING.label, kind: 'root', isShare: true }}
        y={{ label: DISSIPATION[upright].label, kind: 'log', isShare: upright === 'energy' }}
        series={[...panels, ...builtIn, ...paths].reverse()}
      />
    </figure>
  );
}
