import './homework.css';
import { ArrowLeft, Play, Send } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { unpackSignature } from '../../lessons/homework/hand-in';
import { asks, picturesOf, type Step } from '../../lessons/lesson';
import { handInOnShow } from '../../playground/step-phase';
import { entryOf, jobsOf, scoresOfEntry } from '../../score/homework/entry';
import { countMet, type Homework, hasAllScores } from '../../score/homework/homework';
import { changedFixedParts, partLabel, withFixedPartsRestored } from '../../score/homework/parts';
import { scorecardLink } from '../../score/scorecard';
import { studentsScheme } from '../../setup/model/students-scheme';
import { Button } from '../controls/Button';
import { Pictures } from '../lessons/Pictures';
import { Words } from '../lessons/Words';
import { useResults } from '../score/use-results';
import { usePlayground, useStep } from '../state/hooks';
import { playground } from '../state/page';
import { Attempts } from './Attempts';
import { FREE_PARTS_FORM, FreeParts, tryWhatIsTyped } from './FreeParts';
import { GoalList } from './GoalList';
import { HandInForm } from './HandInForm';
import { NoHomework } from './NoHomework';
import { useBaselines } from './use-baselines';
import { useNotebook } from './use-notebook';

function HandedIn({ packed }: { readonly packed: string }): ReactNode {
  const signature = unpackSignature(packed);
  if (!signature) return <p className="error">The name and reasoning in this link are cut short or damaged.</p>;
  return (
    <blockquote className="reasoning">
      <strong>
        Handed in by <bdi>{signature.name}</bdi>
      </strong>
      <p dir="auto">{signature.reasoning}</p>
    </blockquote>
  );
}

function Workbench({ step, homework }: { readonly step: Step; readonly homework: Homework }): ReactNode {
  const numerics = usePlayground(({ experiment }) => studentsScheme(experiment));
  const handIn = usePlayground(handInOnShow);
  const [isHandingIn, setHandingIn] = useState(false);
  const entry = useMemo(() => entryOf(homework, numerics), [homework, numerics]);
  const { results, error, setRunning } = useResults(jobsOf([entry]));
  const [scores, changed] = [scoresOfEntry(entry, results), changedFixedParts(homework, numerics)];
  const baselines = useBaselines(homework, hasAllScores(homework, scores));

  const notebook = useNotebook(homework);
  const { attempts } = notebook.work;
  const [isAttempt, known] = [!handIn && changed.length === 0, JSON.stringify(scores)];
  useEffect(() => {
    if (isAttempt) notebook.record(numerics, JSON.parse(known));
  }, [isAttempt, notebook, numerics, known]);

  const [met, { length: count }] = [countMet(homework, scores), homework.goals];
  const isDone = met === count && changed.length === 0;
  const progress = hasAllScores(homework, scores) ? `${met} of ${count} goals met` : 'Running the trials…';
  return (
    <>
      {handIn?.signature !== undefined && <HandedIn packed={handIn.signature} />}
      {!asks(step) && !isHandingIn && (
        <div className="task-words">
          <h3>{step.title}</h3>
          <Words markdown={step.text} />
          <Pictures pictures={picturesOf(step, 'text')} />
        </div>
      )}
      <div className="workbench">
        <div className="stack">
          <GoalList homework={homework} entry={entry} results={results} baselines={baselines} />
          {changed.length > 0 && (
            <div className="row spread" role="alert">
              <p className="error">Not free, but changed: {changed.map(partLabel).join(', ')}.</p>
              <Button
                label="Put it back"
                tone="outlined"
                onClick={() => playground.tryScheme(withFixedPartsRestored(homework, numerics))}
              />
            </div>
          )}
          {error && (
            <div className="row spread" role="alert">
              <p className="error">{error}</p>
              <Button label="Try again" tone="outlined" onClick={() => setRunning(true)} />
            </div>
          )}
          {isHandingIn ? (
            <HandInForm step={step} homework={homework} numerics={numerics} />
          ) : (
            <FreeParts homework={homework} numerics={numerics} />
          )}
        </div>
        <div className="stack">
          <Attempts homework={homework} attempts={attempts} current={scorecardLink([numerics])} baselines={baselines} />
          {!notebook.isSaved && (
            <p className="error">This browser’s store is full or blocked, so a reload would lose your attempts.</p>
          )}
          <button type="button" className="note text-link" onClick={() => playground.setView({ dock: 'marks' })}>
            For lecturers: mark a class
          </button>
        </div>
      </div>
      <div className="homework-bar">
        <strong role="status" className={isDone ? 'verdict met' : undefined}>
          {isDone ? 'Every goal is met' : progress}
        </strong>
        {!isHandingIn && (
          <Button
            icon={Play}
            label="Try it"
            tone={isDone ? 'outlined' : 'primary'}
            type="submit"
            form={FREE_PARTS_FORM}
          />
        )}
        <Button
          icon={isHandingIn ? ArrowLeft : Send}
          label={isHandingIn ? 'Back to your scheme' : 'Hand in'}
          tone={isDone && !isHandingIn ? 'primary' : 'outlined'}
          onClick={() => setHandingIn(!isHandingIn && tryWhatIsTyped(numerics))}
        />
      </div>
    </>
  );
}

/** The student's side of a homework. */
export default function HomeworkTab(): ReactNode {
  const step = useStep();
  return step?.homework ? <Workbench key={step.name} step={step} homework={step.homework} /> : <NoHomework />;
}
