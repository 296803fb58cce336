import type { ReactNode } from 'react';
import { fieldScale } from '../../render/scales';
import { comparedPair, planesOf, valuesShown } from '../../render/scene';
import { number } from '../../setup/link/codecs';
import { Button } from '../controls/Button';
import { NumberInput } from '../controls/NumberInput';
import { useExperiment, useView } from '../state/hooks';
import { playground } from '../state/page';
import { currentFrame } from '../state/sliced-frames';

const END = {
  codec: number(-1e12, 1e12),
  help: 'All panels share this range, and it holds still while the run plays.',
};

/** Rounded outward, to two digits of the span. */
function roundedRange(low: number, high: number): number[] {
  const unit = 10 ** (Math.floor(Math.log10(high - low || Math.abs(high) || 1)) - 1);
  const [from, to] = [Math.floor(low / unit), Math.ceil(high / unit)];
  return [from, Math.max(to, from + 1)].map((count) => Number((count * unit).toPrecision(12)));
}

export function RangeForm(): ReactNode {
  const experiment = useExperiment();
  const { problem, panels } = experiment;
  const view = useView();
  const pair = view.compare === 'difference' ? comparedPair(view, panels.length) : undefined;
  const scale = fieldScale(problem, view, pair !== undefined);
  const [low, high] = view.range ?? [scale.low, scale.high].map((end) => Number(end.toPrecision(5)));
  const setRange = (from: number, to: number): string | undefined =>
    from < to ? void playground.setView({ range: [from, to] }) : 'The low end must be below the high end.';

  const fit = (): void => {
    const slices = currentFrame()?.slices;
    if (!slices) return;
    const shown = pair ? [{ panel: pair[0], minus: pair[1] }] : panels.map((_, panel) => ({ panel }));
    let [least, most] = [Infinity, -Infinity];
    for (const values of shown.map((one) => valuesShown(planesOf(experiment, view), slices, one))) {
      for (const value of values) [least, most] = [Math.min(least, value), Math.max(most, value)];
    }
    const reach = Math.max(-least, most);
    playground.setView({ range: scale.map === 'diverging' ? roundedRange(-reach, reach) : roundedRange(least, most) });
  };

  return (
    <>
      <div className="fields">
        <NumberInput spec={{ ...END, label: 'Low end' }} value={low} onCommit={(from) => setRange(from, high)} />
        <NumberInput spec={{ ...END, label: 'High end' }} value={high} onCommit={(to) => setRange(low, to)} />
      </div>
      <div className="row">
        <Button label="Fit to this frame" tone="outlined" onClick={fit} />
        <Button
          label="Case’s own range"
          tone="outlined"
          aria-pressed={!view.range}
          onClick={() => playground.setView({ range: undefined })}
        />
      </div>
    </>
  );
}
