import './transport.css';
import { Pause, Play, RotateCcw, StepBack, StepForward } from 'lucide-react';
import type { ReactNode } from 'react';
import { isOver } from '../../playback/run';
import { SPEEDS } from '../../playground/actions/view';
import { isMoving } from '../../playground/state';
import { Button } from '../controls/Button';
import { Select } from '../controls/Select';
import { DockTabs } from '../dock/Dock';
import { useIsHidden, usePlayground, useRun } from '../state/hooks';
import { playground } from '../state/page';
import { Timeline } from './Timeline';

function SpeedControl(): ReactNode {
  const speed = usePlayground(({ view }) => view.speed);
  const options = [...new Set([...SPEEDS, speed])]
    .sort((a, b) => a - b)
    .map((value) => [`${value}`, value === SPEEDS.at(-1) ? 'Max' : `${value}×`] as const);
  return (
    <Select
      aria-label="Speed"
      title="Speed ([ and ]). It never changes the result."
      className="speed"
      value={`${speed}`}
      options={options}
      onChange={(value) => playground.setView({ speed: Number(value) })}
    />
  );
}

export function Transport(): ReactNode {
  const playing = useRun(isMoving);
  const isReady = useRun(({ frames, error }) => frames !== undefined && !error);
  const isAtStart = useRun(({ shown, kept }) => shown === kept[0]);
  const isAtEnd = useRun(({ shown }) => shown !== undefined && isOver(shown));
  const [hidesTimeline, hidesTools] = [useIsHidden('timeline'), useIsHidden('tools')];

  return (
    <footer className="control-bar transport">
      <div className="row tight">
        <Button icon={RotateCcw} label="Restart" shortcut="R" showLabel="never" onClick={playground.restart} />
        <Button
          icon={StepBack}
          label="Step back"
          shortcut=","
          showLabel="never"
          className="optional"
          disabled={!isReady || isAtStart}
          onClick={() => playground.step(-1)}
        />
        <Button
          icon={playing ? Pause : Play}
          label={playing ? 'Pause' : isAtEnd ? 'Replay' : 'Play'}
          shortcut="Space"
          showLabel="never"
          tone="primary"
          className="play"
          disabled={!isReady}
          onClick={playground.togglePlay}
        />
        <Button
          icon={StepForward}
          label="Step"
          shortcut="."
          showLabel="never"
          className="optional"
          disabled={!isReady || isAtEnd}
          onClick={() => playground.step(1)}
        />
      </div>
      <Timeline canScrub={!hidesTimeline} />
      <div className="row tight transport-tools">
        {!hidesTimeline && <SpeedControl />}
        {!hidesTools && <DockTabs />}
      </div>
    </footer>
  );
}
