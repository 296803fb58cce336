import './slide.css';
import { type ReactNode, useCallback, useRef, useState } from 'react';
import { hasSimulation } from '../../playground/state';
import { Button } from '../controls/Button';
import { useSize } from '../controls/use-size';
import { usePlayground, useRun } from '../state/hooks';
import { playground } from '../state/page';
import { Fitting, fittingKey } from './Fitting';
import { type SlideLayout, usualBand } from './layouts';
import { Slide } from './Slide';
import { StepBody } from './StepBody';

const WHOLE: SlideLayout = { place: 'whole', scale: 1 };

export default function LessonPanel(): ReactNode {
  const lesson = usePlayground((state) => state.lesson);
  const isPresenting = usePlayground(({ view }) => view.present);
  const hasFlow = useRun(hasSimulation);
  const box = useRef<HTMLDivElement>(null);
  // On a small screen the style sheet takes this room away: there the words are one column that scrolls.
  const room = useSize(box);
  const [fitted, setFitted] = useState<{ key: string; layout: SlideLayout }>();
  const step = lesson?.stop?.step;
  const key = step && room?.width && hasFlow === (step.link !== undefined) ? fittingKey(step, room) : undefined;
  const onFit = useCallback((layout: SlideLayout) => key && setFitted({ key, layout }), [key]);
  const usual = hasFlow ? usualBand(room?.em ?? 0, isPresenting) : WHOLE;
  // While fonts load, the last layout stands in.
  const layout = key && fitted && (fitted.layout.place !== 'whole') === hasFlow ? fitted.layout : usual;

  return (
    <>
      {lesson?.stop ? (
        <StepBody key={lesson.stop.step.name} stop={lesson.stop} state={lesson} layout={layout} />
      ) : (
        <Slide heading="Lessons" layout={usual}>
          {lesson?.fault && (
            <>
              <p className="lesson-words" role="alert">
                {lesson.fault}
              </p>
              <div className="lesson-task">
                <Button label="Show the lessons" tone="outlined" onClick={() => playground.openDialog('lessons')} />
              </div>
            </>
          )}
        </Slide>
      )}
      <div className="lesson-room" ref={box}>
        {key && step && room && key !== fitted?.key && (
          <Fitting key={key} step={step} room={room} isPresenting={isPresenting} onFit={onFit} />
        )}
      </div>
    </>
  );
}
