import '../score/score.css';
import './homework.css';
import { type ReactNode, useMemo, useState } from 'react';
import { markOf, marksCsv, type Student, studentsOf } from '../../lessons/homework/marks';
import { readLinkOrStep } from '../../lessons/linked-lesson';
import type { ListLayout } from '../../score/class-list/layout';
import { jobsOf } from '../../score/homework/entry';
import type { Homework } from '../../score/homework/homework';
import { describeColumns, listedLinks } from '../../score/link-list';
import { Alert } from '../controls/Alert';
import { Button } from '../controls/Button';
import { Checkbox } from '../controls/Checkbox';
import { BatchBar } from '../score/BatchBar';
import { useResults } from '../score/use-results';
import { usePlayground, useStep } from '../state/hooks';
import { playground } from '../state/page';
import { ClassListForm, ColumnForm } from './ClassListForm';
import { GoalChart } from './GoalChart';
import { MarksTable } from './MarksTable';
import { NoHomework } from './NoHomework';
import { StudentCard } from './StudentCard';
import { useBaselines } from './use-baselines';

/** Excel expects semicolons wherever numbers have decimal commas. */
const SEPARATOR = (0.5).toLocaleString().includes(',') ? ';' : ',';

function Marks({ homework, layout }: { readonly homework: Homework; readonly layout: ListLayout }): ReactNode {
  const { choice, hidesNames } = usePlayground(({ classList }) => classList);
  const students = useMemo(
    () =>
      studentsOf(homework, listedLinks(layout, readLinkOrStep, choice), describeColumns(layout, choice) !== undefined),
    [homework, layout, choice],
  );
  const batch = useResults(jobsOf(students.map(({ entry }) => entry)));
  const baselines = useBaselines(homework, batch.done === batch.total);
  const marks = students.map((student) => markOf(homework, student, batch.results));
  const names = marks.map(({ name }, index) => (hidesNames || !name ? `Student ${index + 1}` : name));

  const [chosenStudent, setChosenStudent] = useState<Student>();
  const chosen = chosenStudent && students.includes(chosenStudent) ? students.indexOf(chosenStudent) : undefined;
  const choose = (index: number): void => {
    const { entry } = students[index];
    setChosenStudent(students[index]);
    if (entry) playground.showHandIn(entry.numerics);
  };

  return (
    <>
      <div className="row spread marks-controls">
        <ColumnForm layout={layout} />
        <div className="row">
          <Checkbox
            label="Hide names"
            checked={hidesNames}
            onChange={(hides) => playground.changeClassList({ hidesNames: hides })}
          />
          <Button
            label="Another list"
            tone="outlined"
            onClick={() => playground.changeClassList({ layout: undefined, warning: undefined })}
          />
        </div>
      </div>
      <div className="marks">
        <MarksTable homework={homework} marks={marks} names={names} chosen={chosen} onChoose={choose} />
        <div className="stack">
          <GoalChart
            kind="Student"
            homework={homework}
            baselines={baselines}
            entries={marks.map(({ scores, changed, line }, index) => ({
              title: `${names[index]}, line ${line}`,
              scores,
              isApart: changed.length > 0,
              chosenAs: index === chosen ? names[index] : undefined,
              onOpen: () => choose(index),
            }))}
          />
          {chosen !== undefined && (
            <StudentCard
              {...{ homework, hidesNames }}
              mark={marks[chosen]}
              name={names[chosen]}
              results={batch.results}
            />
          )}
        </div>
      </div>
      <BatchBar
        batch={batch}
        advice={`${marks.filter(({ passed }) => passed).length} of ${marks.length} passed. Click a student to see their work.`}
        fileStem="marks"
        csv={() => marksCsv(homework, marks, SEPARATOR)}
      />
    </>
  );
}

/** The lecturer's side of a homework. */
export default function MarksTab(): ReactNode {
  const homework = useStep()?.homework;
  const { layout, warning } = usePlayground(({ classList }) => classList);
  if (!homework) return <NoHomework />;
  return (
    <>
      <Alert>{warning}</Alert>
      {layout ? <Marks homework={homework} layout={layout} /> : <ClassListForm />}
    </>
  );
}
