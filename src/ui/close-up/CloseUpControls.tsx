import type { ReactNode } from 'react';
import { SHAPE_IDS, SHAPES } from '../../cases/cells';
import { labelOf } from '../../numerics/variables';
import { copiedRow } from '../../render/close-up/dragged-row';
import { columnOrder } from '../../render/close-up/layout';
import { PLAIN_LABELS, Specimen } from '../../render/close-up/specimen';
import { shapeOf } from '../../setup/link/row';
import { barsIn, barsOf } from '../../setup/model/close-up';
import { PLAIN_BARS, WAVE_BARS } from '../../setup/model/layers';
import { schemeOf } from '../../setup/model/resolve';
import { Select } from '../controls/Select';
import { useExperiment, useView } from '../state/hooks';
import { playground } from '../state/page';
import { shownLines } from './shown-lines';

/** Those of the last panel, which is where a comparison puts the scheme that it is about. */
function copyCells(): void {
  const shown = shownLines.getState();
  const line = shown?.lines.at(-1);
  if (!shown || !line) return;
  const { problem } = shown.experiment;
  playground.setRow(copiedRow(problem, new Specimen(line, problem.gamma)), { focus: line.focus });
}

/** Which cells, and what of them. They stand where a flow has its field and its sensor view. */
export default function CloseUpControls(): ReactNode {
  const [experiment, view] = [useExperiment(), useView()];
  const { problem, panels } = experiment;
  const { variables } = schemeOf(panels[panels.length - 1].numerics);
  const order = columnOrder(barsIn(problem).length / 2);
  const shape = problem.row && shapeOf(problem.row);
  const others = problem.row
    ? shape
      ? {}
      : { shown: 'Your own cells' }
    : { shown: 'This run’s cells', copy: 'A copy of them' };
  return (
    <>
      <Select<string>
        aria-label="Cells"
        title="The cells to start from"
        value={shape ?? 'shown'}
        options={{ ...others, ...Object.fromEntries(SHAPE_IDS.map((id) => [id, SHAPES[id].label])) }}
        onChange={(chosen) => {
          const id = SHAPE_IDS.find((one) => one === chosen);
          if (id) playground.setRow(SHAPES[id].row);
          else copyCells();
        }}
      />
      <Select
        aria-label="Bars"
        title="What the bars show"
        value={barsOf({ experiment, view })}
        options={[
          ...order.map((index) => [PLAIN_BARS[index], PLAIN_LABELS[index]] as const),
          ...order.map((index) => [WAVE_BARS[index], `Wave: ${labelOf(variables, index)}`] as const),
        ]}
        disabled={view.layers.includes('waves') && !view.layers.includes('flux')}
        onChange={(bars) => playground.setView({ bars })}
      />
    </>
  );
}
