import './probe.css';
import { Crosshair, PenLine } from 'lucide-react';
import { type ReactNode, useCallback } from 'react';
import { caseOf, dimensionOf } from '../../cases/problem';
import { showsSurface } from '../../fields/slice-request';
import { tidy } from '../../playground/actions/view';
import { type SlicedFrame, windowOf } from '../../render/scene';
import { inspectSharpestFace } from '../board/sharpest-face';
import { Chart } from '../charts/Chart';
import { Button } from '../controls/Button';
import { useExperiment, usePlayground, useView } from '../state/hooks';
import { playground } from '../state/page';
import { useFromFrame } from '../state/sliced-frames';
import { Inspector } from './Inspector';
import { profileChart } from './profile';

const REDRAW_MILLISECONDS = 150;

function LineButtons(): ReactNode {
  const { problem } = useExperiment();
  const view = useView();
  const { profile } = caseOf(problem);
  const drawsLine = usePlayground((state) => state.drawsLine);
  const [[left, right], [bottom, top]] = windowOf(view);
  const setLine = (...line: number[]): void => playground.setView({ line: line.map((share) => tidy(share)) });
  return (
    <div className="row">
      <Button
        icon={PenLine}
        label="Draw"
        tone="outlined"
        aria-pressed={drawsLine}
        onClick={() => playground.setDrawsLine(!drawsLine)}
      />
      <Button
        label="Across"
        tone="outlined"
        onClick={() => setLine(left, (bottom + top) / 2, right, (bottom + top) / 2)}
      />
      <Button
        label="Upward"
        tone="outlined"
        onClick={() => setLine((left + right) / 2, bottom, (left + right) / 2, top)}
      />
      {profile && (
        <Button
          label={profile.label}
          tone="outlined"
          onClick={() => playground.setView({ line: profile.line, field: 'density' })}
        />
      )}
      {view.line && <Button label="Clear line" onClick={() => playground.setView({ line: undefined })} />}
    </div>
  );
}

function Profile(): ReactNode {
  const experiment = useExperiment();
  const view = useView();
  const spec = useFromFrame(
    useCallback((sliced: SlicedFrame) => profileChart(experiment, view, sliced), [experiment, view]),
    REDRAW_MILLISECONDS,
  );
  const isMap = dimensionOf(experiment.problem) > 1;
  return (
    <section className="stack" aria-label="Profile">
      <h3>Profile</h3>
      {isMap && !view.line && (
        <p className="note">
          Drag a line across the flow to compare the panels along it. When zoomed in, hold Shift or press Draw.
        </p>
      )}
      {isMap && <LineButtons />}
      {spec && <Chart spec={spec} />}
    </section>
  );
}

export default function ProbeTab(): ReactNode {
  const { problem } = useExperiment();
  const view = useView();
  if (showsSurface(problem, view)) {
    return (
      <>
        <p className="note">Probes work on a slice of the box.</p>
        <Button label="Show a slice" tone="outlined" onClick={() => playground.setView({ solid: 'slice' })} />
      </>
    );
  }
  return (
    <>
      {view.face && <Inspector />}
      <Profile />
      {!view.face && (
        <section className="stack" aria-label="Face inspector">
          <h3>Face inspector</h3>
          <p className="note">Click the flow to see one cell face close up, with the numbers behind its decision.</p>
          <div className="row">
            <Button
              icon={Crosshair}
              label="Inspect the sharpest face in view"
              tone="outlined"
              onClick={inspectSharpestFace}
            />
          </div>
        </section>
      )}
    </>
  );
}
