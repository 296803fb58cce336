import { ArrowLeftRight } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import type { PanelState } from '../../playback/panel';
import { isMoving } from '../../playground/state';
import { MARGINS, type Rect } from '../../render/arrange';
import { type Scene, titlesOf } from '../../render/scene';
import { hasConvergedAnswer } from '../../score/converged/problem';
import { describeFailure } from '../../setup/advice/describe';
import { gridNote, hasJudge } from '../../setup/advice/grid-notes';
import { panelDetail } from '../../setup/advice/panel-titles';
import type { Caption } from '../../setup/examples/opening';
import { PANEL_LETTERS } from '../../setup/model/limits';
import type { Method } from '../../setup/model/method';
import { Button } from '../controls/Button';
import { useTrueErrors } from '../score/use-true-errors';
import { useRun, useTitledExperiment } from '../state/hooks';
import { playground } from '../state/page';
import { PanelTitle } from './PanelTitle';
import { boxOf, panelAttributes } from './panel-element';

const switchesPassed = ({ switches }: Method, now: number): number => switches.filter(({ time }) => time <= now).length;

function belowAxis({ viewports, em }: Scene, panel: number): number {
  const { plot, history = plot } = viewports.find((viewport) => viewport.panel === panel) ?? viewports[0];
  return history.y + history.height + MARGINS.bottom * em;
}

/** A note stands under its panel's title. Under a plot that all share, the panels that have one divide its width. */
function noteArea({ compare, viewports, size, em }: Scene, title: Rect, panel: number, noted: readonly number[]): Rect {
  const isAloneInRow =
    compare === 'grid' && viewports.filter(({ plot }) => plot.y === viewports[panel].plot.y).length === 1;
  if (isAloneInRow) return { ...title, width: size.width - title.x - 0.5 * em };
  if (compare !== 'overlay' || !noted.includes(panel)) return title;
  const { x, width } = viewports[panel].plot;
  return { ...title, x: x + (noted.indexOf(panel) * width) / noted.length, width: width / noted.length };
}

const showTime = (section: HTMLElement | null, state?: PanelState): void =>
  section?.setAttribute('data-time', `${state?.time ?? 0}`);

/** All that a panel shows of its state, but for the time. A frame that changes none of it is not rendered. */
const looksOf = (methods: readonly Method[], states: readonly PanelState[] = []): string =>
  JSON.stringify(
    states.map(({ numerics, failure, finished, digest, distance, time }, panel) => [
      [numerics, failure, finished, digest, distance],
      methods[panel] && switchesPassed(methods[panel], time),
    ]),
  );

/** One element for each panel, over its plot. */
export function Panels({
  scene,
  captions,
}: {
  readonly scene: Scene;
  readonly captions?: readonly Caption[];
}): ReactNode {
  const experiment = useTitledExperiment();
  const { panels } = experiment;
  useRun((run) => looksOf(panels, run.shown?.panels));
  const { shown } = playground.getState().run;
  const sections = useRef<(HTMLElement | null)[]>([]);
  useEffect(
    () =>
      playground.subscribe(({ run }) => {
        for (const [panel, section] of sections.current.entries()) showTime(section, run.shown?.panels[panel]);
      }),
    [],
  );
  const playing = useRun(isMoving);
  // This renders at every move of the view, and a detail changes only at a switch.
  const details = useMemo(
    () =>
      panels.map(({ switches }, panel) =>
        [-Infinity, ...switches.map(({ time }) => time)].map((time) => panelDetail(experiment, panel, time)),
      ),
    [experiment, panels],
  );
  const titles = titlesOf(scene);
  const errors = useTrueErrors(
    useMemo(() => hasJudge(experiment) && hasConvergedAnswer(experiment.problem), [experiment]),
  );
  const notes =
    captions ??
    panels.map((_, panel) => gridNote(experiment, panel, shown?.panels[panel]?.distance, errors.value?.[panel]));
  const noted = [...panels.keys()].filter((panel) => notes[panel] ?? shown?.panels[panel]?.failure);

  return panels.map((method, panel) => {
    const state = shown?.panels[panel];
    const numerics = state?.numerics ?? method.numerics;
    const title = titles.find((candidate) => candidate.panel === panel);
    const area = scene.viewports.find((viewport) => viewport.panel === panel)?.clip ?? {
      ...scene.viewports[0].plot,
      width: 0,
      height: 0,
    };
    const caption = notes[panel];
    const noteBox = title && {
      ...boxOf({ ...noteArea(scene, title.area, panel, noted), y: belowAxis(scene, panel) }, area),
      height: undefined,
    };
    return (
      <section
        key={PANEL_LETTERS[panel]}
        ref={(section) => {
          sections.current[panel] = section;
          showTime(section, playground.getState().run.shown?.panels[panel]);
        }}
        {...panelAttributes(panel, numerics, state, playing, scene.pointers)}
        style={boxOf(area)}
        data-distance={state?.distance}
      >
        {title && (
          <div className={`panel-head ${title.align}`} style={boxOf(title.area, area)}>
            <PanelTitle
              panel={panel}
              numerics={numerics}
              title={method.title}
              detail={details[panel][switchesPassed(method, state?.time ?? 0)]}
            />
            {scene.compare === 'flip' && (
              <Button icon={ArrowLeftRight} label="Flip" shortcut="F" tone="outlined" onClick={playground.flipPanels} />
            )}
          </div>
        )}
        {noteBox && state?.failure && (
          <p className="panel-note failure" role="alert" style={noteBox}>
            {describeFailure(state.failure, numerics)}
          </p>
        )}
        {noteBox && caption && !state?.failure && (
          <p className={`panel-note ${captions ? '' : 'of-grid'}`} style={noteBox}>
            <strong>{caption.verdict}</strong> {caption.reason}
          </p>
        )}
      </section>
    );
  });
}
