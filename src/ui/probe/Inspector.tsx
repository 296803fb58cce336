import { X, ZoomIn } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { wholeGrid } from '../../cases/problem';
import { planeOf } from '../../fields/plane';
import { cutOf } from '../../fields/slice-request';
import { VARIABLES } from '../../numerics/registry';
import { labelOf } from '../../numerics/variables';
import { ENTROPY_WAVE, familyOf } from '../../numerics/waves';
import { sleep } from '../../playback/machine';
import { askLatest } from '../../playground/latest';
import { isMoving } from '../../playground/state';
import { formatPoint } from '../../setup/advice/describe';
import { faceInFocus, showsCloseUp } from '../../setup/model/close-up';
import { PANEL_LETTERS } from '../../setup/model/limits';
import type { Numerics } from '../../setup/model/numerics';
import { finestProblem, hasOwnGrids } from '../../setup/model/panel-grids';
import { schemeOf } from '../../setup/model/resolve';
import { cellCentre, indices } from '../../solver/grid';
import type { FaceReport } from '../../solver/inspect';
import { Button } from '../controls/Button';
import { Equation } from '../controls/Equation';
import { Segments } from '../controls/Segments';
import { useExperiment, useView } from '../state/hooks';
import { playground } from '../state/page';
import { equationsOf } from './explain';
import { FaceButtons } from './FaceButtons';
import { WaveCard } from './WaveCard';

const REFRESH_MILLISECONDS = 250;

/** A panel's report, with the numerics of the frame that it is about. */
interface PanelReport {
  readonly report: FaceReport;
  readonly numerics: Numerics;
}

/** Asks the workers about the shown frame, one question at a time. */
function useReports(faceKey: string): readonly PanelReport[] | undefined {
  const [reports, setReports] = useState<readonly PanelReport[]>();
  useEffect(
    () =>
      askLatest(
        playground,
        ({ run }) => [run.shown],
        async ({ run }, stopped) => {
          const { frames, shown } = run;
          const answer = shown && (await frames?.inspect(shown, JSON.parse(faceKey)).catch(() => undefined));
          if (stopped.aborted) return;
          setReports(shown && answer?.map((report, panel) => ({ report, numerics: shown.panels[panel].numerics })));
          if (isMoving(run)) await sleep(REFRESH_MILLISECONDS);
        },
      ),
    [faceKey],
  );
  return reports;
}

export function Inspector(): ReactNode {
  const experiment = useExperiment();
  const problem = finestProblem(experiment);
  const view = useView();
  const grid = wholeGrid(problem);
  const { axis, cell } = faceInFocus({ experiment, view });
  const reports = useReports(JSON.stringify({ axis, cell }));
  const waveCount = grid.cells.length + 2;
  const waveIndex = Math.min(view.wave ?? ENTROPY_WAVE, waveCount - 1);
  const position = cellCentre(grid, cell.with(axis, cell[axis] + 0.5));
  const schemes = reports?.map(({ numerics }) => schemeOf(numerics)) ?? [];
  // Where the panels limit different variables, the waves name the places, and each card says what stands there.
  const limited = [...new Set(schemes.map((scheme) => scheme.variables))];
  const variables = limited.length === 1 ? limited[0] : VARIABLES.waves;

  return (
    <section className="stack inspector" aria-label="Face inspector">
      <div className="row spread tight">
        <h3>Face at {formatPoint(position)}</h3>
        <div className="row tight">
          <FaceButtons axes={planeOf(problem, cutOf(view)).axes} />
          <Button
            icon={X}
            label="Clear face"
            showLabel="never"
            onClick={() => playground.setView({ face: undefined, closeUp: false })}
          />
        </div>
      </div>
      {!showsCloseUp({ experiment, view }) && (
        <div className="row">
          <Button
            icon={ZoomIn}
            label="Show the close-up"
            tone="outlined"
            onClick={() => playground.setView({ closeUp: true })}
          />
        </div>
      )}
      <Segments
        label="Wave"
        value={`${waveIndex}`}
        segments={indices(waveCount).map((wave) => ({ value: `${wave}`, label: labelOf(variables, wave) }))}
        onChange={(wave) => playground.setView({ wave: Number(wave) })}
      />
      <div className="columns">
        {reports?.map(
          ({ report, numerics }, panel) =>
            report.waves.length === waveCount && (
              <WaveCard
                key={PANEL_LETTERS[panel]}
                panel={panel}
                numerics={numerics}
                report={report}
                waveIndex={waveIndex}
              />
            ),
        )}
      </div>
      <p className="note">
        C is the wave’s value in a cell, and L is its linear value at the face. The map marks a cell if any wave is
        flagged at any of its faces.
        {hasOwnGrids(experiment) && ' A panel on a coarser grid shows its nearest face.'}
      </p>
      <div className="columns">
        {[...equationsOf(schemes, familyOf(waveIndex))].map(([tex, name]) => (
          <div key={tex}>
            <p className="note">{name}</p>
            <Equation tex={tex} />
          </div>
        ))}
      </div>
    </section>
  );
}
