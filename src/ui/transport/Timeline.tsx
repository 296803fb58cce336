import type { CSSProperties, KeyboardEvent, ReactNode } from 'react';
import { isOver } from '../../playback/run';
import { formatDuration, formatNumber } from '../../setup/describe';
import { PANEL_LETTERS } from '../../setup/limits';
import { describeSwitch } from '../../setup/panel-titles';
import { step, useRun } from '../state/run-store';
import { useExperiment } from '../state/setup-store';

const KEY_DIRECTIONS: Record<string, 1 | -1> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

/** Arrow keys go frame by frame, not by the slider's own steps. */
function stepByKey(event: KeyboardEvent): void {
  if (!(event.key in KEY_DIRECTIONS) || event.altKey) return;
  event.preventDefault();
  step(KEY_DIRECTIONS[event.key]);
}

function useProgressWords(): string {
  return useRun(({ run, shown, playing, secondsLeft, error }) => {
    if (error || !run) return 'Stopped';
    if (!shown) return 'Starting…';
    if (isOver(shown)) return shown.panels.every(({ failure }) => failure) ? 'Failed' : 'Done';
    if (!playing) return 'Paused';
    return secondsLeft === undefined ? 'Running' : `${formatDuration(secondsLeft)} left`;
  });
}

export function Timeline({ canScrub }: { readonly canScrub: boolean }): ReactNode {
  const { problem, panels } = useExperiment();
  const run = useRun((state) => state.run);
  const clock = useRun(({ shown }) => shown?.clock ?? 0);
  const solved = useRun(({ kept }) => kept.at(-1)?.clock ?? 0);
  const words = useProgressWords();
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
            disabled={!run}
            // The `change` that follows an `input` may carry the time of the frame that is being left.
            onChange={(event) => event.nativeEvent.type === 'input' && run?.seek(event.target.valueAsNumber)}
            onKeyDown={stepByKey}
          />
          {panels.flatMap(({ switches }, panel) =>
            switches.map((entry) => {
              const letter = PANEL_LETTERS[panel].toUpperCase();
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
            crossOriginIsolated
              ? undefined
              : 'This page has no shared memory, so each panel runs on one worker. The results are the same.'
          }
        >
          {words}
          {!crossOriginIsolated && <small> · one worker per panel</small>}
        </span>
      </p>
    </div>
  );
}
