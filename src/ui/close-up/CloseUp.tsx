import '../board/board.css';
import './close-up.css';
import { type ReactNode, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { withPanelTitles } from '../../lessons/stops';
import { isMoving } from '../../playground/state';
import { type CloseUpPicture, composePicture, paintPicture } from '../../render/close-up/picture';
import type { Scales } from '../../render/close-up/scales';
import { clearedContext } from '../../render/overlay-painter';
import { describeFailure } from '../../setup/advice/describe';
import { panelDetail } from '../../setup/advice/panel-titles';
import { PANEL_LETTERS } from '../../setup/model/limits';
import { PanelTitle } from '../board/PanelTitle';
import { boxOf, panelAttributes } from '../board/panel-element';
import { RunNotice } from '../board/RunNotice';
import { useSize } from '../controls/use-size';
import { usePointers, useRun, useStep, useTheme, useView } from '../state/hooks';
import { Bars } from './Bars';
import { LayerBar } from './LayerBar';
import { followLines, shownLines } from './shown-lines';

function Panel({ picture, panel }: { readonly picture: CloseUpPicture; readonly panel: number }): ReactNode {
  const { specimen, map } = picture.panels[panel];
  const { numerics, time } = specimen.line;
  const { title, body } = picture.layout.panels[panel];
  const [state, playing] = [useRun(({ shown }) => shown?.panels[panel]), useRun(isMoving)];
  const failure = state?.failure;
  const { experiment } = picture.setup;
  const step = useStep();
  const methods = JSON.stringify(experiment.panels);
  // A drag makes a new experiment in every frame, with the same methods.
  const [ownTitle, detail] = useMemo(() => {
    const titled = withPanelTitles(experiment, step);
    return [titled.panels[panel].title, panelDetail(titled, panel, time)] as const;
  }, [methods, experiment.problem.case, step, panel, time]);
  const pointers = usePointers();
  return (
    <section {...panelAttributes(panel, numerics, state, playing, pointers)} style={boxOf(body)} data-time={time}>
      <div
        className="panel-head"
        style={{
          ...boxOf({ ...title, width: title.width - (map?.width ?? 0) }, body),
          fontSize: `min(1em, ${picture.layout.em}px)`,
        }}
      >
        <PanelTitle panel={panel} numerics={numerics} title={ownTitle} detail={detail} />
      </div>
      {failure && (
        <p className="panel-note failure" role="alert">
          {describeFailure(failure, numerics)}
        </p>
      )}
    </section>
  );
}

/** Takes the board's place. */
export default function CloseUp(): ReactNode {
  useEffect(followLines, []);
  const [room, canvas] = [useRef<HTMLDivElement>(null), useRef<HTMLCanvasElement>(null)];
  const [size, shown] = [useSize(room), useStore(shownLines)];
  const [view, theme, pointers] = [useView(), useTheme(), usePointers()];
  const [isDragging, setDragging] = useState(false);
  const scales = useRef<Scales>(undefined);
  const picture = useMemo(() => {
    if (!size || !shown) return undefined;
    const held = { scales: scales.current, isFrozen: isDragging };
    return composePicture({ experiment: shown.experiment, view }, shown.lines, size, size.em, held);
  }, [size, shown, view, isDragging]);

  // Before the browser paints, so that the bar is where the pointer is in this very frame.
  useLayoutEffect(() => {
    if (!picture || !canvas.current || !size) return;
    const { width, height } = picture.layout.size;
    paintPicture(clearedContext(canvas.current, width, height, size.pixelRatio), picture, theme, pointers);
    scales.current = picture.scales;
  }, [picture, size, theme, pointers]);

  return (
    <main className="board-column close-up" aria-label="Close-up">
      {!view.hide.includes('hint') && !view.lesson && (
        <p className="hint">Drag a bar, and see what each part of the scheme makes of it.</p>
      )}
      <div className="board">
        <div className="close-up-room" ref={room}>
          {picture && (
            <>
              <canvas ref={canvas} style={picture.layout.size} data-drawn={picture.panels[0].specimen.line.time} />
              {picture.panels.map((_, panel) => (
                <Panel key={PANEL_LETTERS[panel]} picture={picture} panel={panel} />
              ))}
              <Bars picture={picture} onDrag={setDragging} />
            </>
          )}
        </div>
        <RunNotice />
      </div>
      <LayerBar />
    </main>
  );
}
