import { type ReactNode, useState } from 'react';
import { PALETTES } from '../../render/palette';
import BUILT_IN from '../../score/built-in-scores.json';
import type { Results } from '../../score/results';
import { type Scores, schemesOf, scorecardLink, scoresOf } from '../../score/scorecard';
import type { Sweep } from '../../score/sweep';
import { DISSIPATION, placeOn, RINGING, TRADE_OFF_TRIALS } from '../../score/trade-off';
import { formatNumber } from '../../setup/advice/describe';
import { defaultNumerics } from '../../setup/model/experiment';
import type { Numerics } from '../../setup/model/numerics';
import { SCHEME_IDS, schemeLabel } from '../../setup/model/presets';
import { Plot } from '../charts/Plot';
import type { PlotPoint, Series, Stroke } from '../charts/plot-spec';
import { Segments } from '../controls/Segments';
import { useExperiment, useTheme } from '../state/hooks';
import { playground } from '../state/page';
import { seriesName } from './series-name';

type Dissipation = keyof typeof DISSIPATION;

const dots = (colour: string, dotSize: number): Stroke => ({ colour, dotSize, width: 0.17, dash: [] });

/** The built-in schemes in grey, the panels' in their colours, and the path that each takes as a threshold moves. */
export function TradeOffChart({ results, trace }: { readonly results: Results; readonly trace?: Sweep }): ReactNode {
  const experiment = useExperiment();
  const { curves, faint } = PALETTES[useTheme()];
  const [chosen, choose] = useState<Dissipation>();
  const dissipation = chosen ?? (trace ? 'waves' : 'energy');
  const schemes = schemesOf(experiment);

  const pointOf = (scores: Scores, rest: Omit<PlotPoint, 'x' | 'y'>): PlotPoint[] => {
    const [x, y] = [placeOn(RINGING, scores), placeOn(DISSIPATION[dissipation], scores)];
    return x === undefined || y === undefined ? [] : [{ x, y, ...rest }];
  };
  const measured = (scheme: Numerics): Scores => scoresOf(scheme, results, TRADE_OFF_TRIALS);

  const panels = schemes.map((scheme, panel): Series => {
    const label = seriesName(experiment, panel);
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
  const shown = schemes.filter((_, panel) => panels[panel].points.length > 0).map((scheme) => scorecardLink([scheme]));
  const builtIn = SCHEME_IDS.filter((id) => !shown.includes(scorecardLink([defaultNumerics('contact', id)]))).map(
    (id): Series => {
      const label = schemeLabel(id);
      return {
        label,
        ...dots(faint, 0.5),
        points: pointOf(BUILT_IN[id as keyof typeof BUILT_IN] ?? {}, { title: label }),
      };
    },
  );

  return (
    <figure className="trade-off" aria-label="Ringing against dissipation">
      <figcaption className="row spread">
        <strong>↙ is better</strong>
        <Segments<Dissipation>
          label="The measure of dissipation"
          value={dissipation}
          segments={[
            { value: 'energy', label: 'Energy' },
            { value: 'waves', label: 'Short waves' },
          ]}
          onChange={choose}
        />
      </figcaption>
      <Plot
        x={{ label: RINGING.label, kind: 'root', isShare: true }}
        y={{ label: DISSIPATION[dissipation].label, kind: 'log', isShare: dissipation === 'energy' }}
        series={[...panels, ...builtIn, ...paths].reverse()}
      />
    </figure>
  );
}
