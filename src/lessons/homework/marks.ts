/** Marks a class's links against the lecturer's homework. Only a link's scheme and signature are taken from it. */
import { group } from 'd3-array';
import { csvText, linkCell, type Separator } from '../../export/table-csv';
import { type Entry, entryOf, scoresOfEntry } from '../../score/homework/entry';
import { countMet, type Homework, isMet, trialsOf, writeGoal } from '../../score/homework/homework';
import { changedFixedParts, freePartsOf } from '../../score/homework/parts';
import type { ListedLink } from '../../score/link-list';
import type { Results } from '../../score/results';
import type { Scores } from '../../score/scorecard';
import type { NumericsKey } from '../../setup/link/numerics-keys';
import { studentsScheme } from '../../setup/model/students-scheme';
import { signatureIn } from '../lesson-link';
import { unpackSignature } from './hand-in';

export interface Student {
  /** In the list, from 1. */
  readonly line: number;
  readonly name: string;
  /** The name in the link, which a copied link may give away. */
  readonly signed: string;
  readonly reasoning: string;
  readonly link: string;
  /** Absent if the link is bad. */
  readonly entry?: Entry;
  /** The parts that were changed though they are not free. */
  readonly changed: readonly NumericsKey[];
  /** What is wrong with the link, or odd about it. */
  readonly notes: readonly string[];
}

export interface Mark extends Student {
  readonly scores: Scores;
  readonly goalsMet: number;
  /** Every goal is met, by the free parts alone. */
  readonly passed: boolean;
}

function studentOf(
  homework: Homework,
  { line, name, link, experiment, complaints }: ListedLink,
  prefersList: boolean,
): Student {
  const packed = signatureIn(link);
  const signature = packed === undefined ? undefined : unpackSignature(packed);
  const { name: signed = '', reasoning = '' } = signature ?? {};
  const numerics = experiment && studentsScheme(experiment);
  const isDamaged = packed !== undefined && !signature;
  return {
    ...{ line, name: prefersList ? name || signed : signed || name, signed, reasoning, link },
    entry: numerics && entryOf(homework, numerics),
    changed: numerics ? changedFixedParts(homework, numerics) : [],
    notes: [...complaints, ...(isDamaged ? ['Its name and reasoning are cut short or damaged.'] : [])],
  };
}

/** A column of names wins over the links' own. Words before a link on a plain line do not, since they may be anything. */
export function studentsOf(homework: Homework, listed: readonly ListedLink[], hasColumns: boolean): Student[] {
  const students = listed.map((one) => studentOf(homework, one, hasColumns));
  const byName = group(students, ({ name }) => name);
  return students.map((student) => {
    const last = byName.get(student.name)?.at(-1);
    return student.name && last && last !== student
      ? { ...student, notes: [...student.notes, `The same name comes again on line ${last.line}.`] }
      : student;
  });
}

export function markOf(homework: Homework, student: Student, results: Results): Mark {
  const scores = scoresOfEntry(student.entry, results);
  const failures = [...(student.entry?.jobs ?? [])].flatMap(([trial, job]) => {
    const failure = results.of(job)?.failure;
    return failure ? [`${trial}: ${failure}`] : [];
  });
  const goalsMet = countMet(homework, scores);
  const passed = goalsMet === homework.goals.length && student.changed.length === 0;
  return { ...student, scores, goalsMet, passed, notes: [...student.notes, ...failures] };
}

/** A row for each student, bad links included. The file is also a list of links. */
export function marksCsv(homework: Homework, marks: readonly Mark[], separator: Separator = ','): string {
  const [{ goals, free }, trials] = [homework, trialsOf(homework)];
  const yesOrNo = (holds: boolean): string => (holds ? 'yes' : 'no');
  const rows = marks.map((mark) => {
    const parts = mark.entry ? freePartsOf(homework, mark.entry.numerics) : {};
    return [
      ...[mark.line, mark.name, yesOrNo(mark.passed), mark.goalsMet],
      ...goals.map((goal) => mark.entry && yesOrNo(isMet(goal, mark.scores))),
      ...trials.map((trial) => mark.scores[trial]),
      ...[mark.changed.join(' '), mark.notes.join(' ')],
      ...free.map((key) => parts[key]),
      ...[mark.reasoning, mark.signed, linkCell(mark.link)],
    ];
  });
  const heading = [
    ...['line', 'name', 'passed', 'goalsMet', ...goals.map(writeGoal), ...trials, 'changed', 'notes'],
    ...[...free, 'reasoning', 'signed', 'link'],
  ];
  return csvText([heading, ...rows], separator);
}
