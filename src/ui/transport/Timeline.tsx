import type { CSSProperties, KeyboardEvent, ReactNode } from 'react';
import { isMoving, type PlaygroundState, type RunState } from '../../playground/state';
import { hasSharedMemory } from '../../pool/shared-memory';
import { formatDuration, formatNumber } from '../../setup/advice/describe';
import { describeSwitch } from '../../setup/advice/panel-titles';
import { panelLetter } from '../../setup/model/limits';
import { useExperiment, useRun } from '../state/hooks';
import { playground } from '../state/page';
import { useHasGraphicsCard, useSampled } from '../state/sliced-frames';

const KEY_DIRECTIONS: Record<string, 1 | -1> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

/** Arrow keys go frame by frame, not by the slider's own steps. */
function stepByKey(event: KeyboardEvent): void {
  if (!(event.key in KEY_DIRECTIONS) || event.altKey) return;
  event.preventDefault();
  playground.step(KEY_DIRECTIONS[event.key]);
}

/** Without a graphics card, redrawing the bar costs about as much as redrawing the flows. */
const SOFTWARE_REDRAW_MILLISECONDS = 300;

function progressWords(run: RunState): string {
  const { phase, frames, shown, secondsLeft } = run;
  if (phase === 'broken' || !frames) return 'Stopped';
  if (!shown) return 'Starting…';
  if (phase === 'ended') return shown.panels.every(({ failure }) => failure) ? 'Failed' : 'Done';
  if (!isMoving(run)) return 'Paused';
  return secondsLeft === undefined ? 'Running' : `${formatDuration(secondsLeft)} left`;
}

const progressOf = ({ run }: PlaygroundState): { clock: number; solved: number; words: string } => ({
  clock: run.shown?.clock ?? 0,
  solved: run.kept.at(-1)?.clock ?? 0,
  words: progressWords(run),
});

export function Timeline({ canScrub }: { readonly canScrub: boolean }): ReactNode {
  const { problem, panels } = useExperiment();
  const hasRun = useRun(({ frames }) => frames !== undefined);
  const milliseconds = useHasGraphicsCard() ? 0 : SOFTWARE_REDRAW_MILLISECONDS;
  const sampled = useSampled(playground.subscribe, playground.getState, progressOf, milliseconds);
  const { clock, solved, words } = sampled ?? progressOf(playground.getState());
  const percent = (time: number): string => `${(100 * Math.min(time, problem.tEnd)) / problem.tEnd}%`;
  const decimals = Math.max(0, 2 - Math.floor(Math.log10(problem.tEnd)));

  return (
    <div className="timeline">
      {canScrub && (
        <div className="track" style={{ '--shown': percent(clock), '--solved': percent(solved) } as CSSProperties}>
          <input
            type="range"
            aria-label="Timeline"
            aria-valuetext={`t = ${formatNumber(clock)}`}
            min={0}
            max={problem.tEnd}
            step="any"
            value={clock}
            disabled={!hasRun}
            // The `change` that follows an `input` may carry the time of the frame that is being left.
            onChange={(event) => event.nativeEvent.type === 'input' && playground.seek(event.target.valueAsNumber)}
            onKeyDown={stepByKey}
          />
          {panels.flatMap(({ switches }, panel) =>
            switches.map((entry) => {
              const letter = panelLetter(panel);
              const label = `${letter}: ${describeSwitch(panels[panel], entry)}`;
              return (
                <span
                  key={label}
                  className="switch-mark"
                  role="img"
                  aria-label={label}
                  title={label}
                  style={{ left: percent(entry.time) }}
                >
                  {letter}
                </span>
              );
            }),
          )}
        </div>
      )}
      <p className="clock">
        <strong>t = {clock.toFixed(decimals)}</strong>
        <span
          title={
            hasSharedMemory()
              ? undefined
              : 'This page has no shared memory, so each panel runs on one worker. The results are the same.'
          }
        >
          {words}
          {!hasSharedMemory() && <small> · one worker per panel</small>}
        </span>
      </p>
    </div>
  );
}
