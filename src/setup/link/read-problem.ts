/** The part of a link that all panels share. */
import { caseOf, dimensionOf, flowOf, type Problem, wholeGrid } from '../../cases/problem';
import type { CaseId } from '../../cases/registry';
import { hasGas } from '../../solver/bodies/apertures';
import { defaultProblem, gridObjection } from '../model/experiment';
import type { Codec } from './codecs';
import { flowFault } from './custom-flow';
import {
  cellsCodec,
  isGridKey,
  PROBLEM_KEYS,
  PROBLEM_NAMES,
  type ProblemKey,
  parameterKey,
  problemKeyApplies,
} from './keys';
import type { LinkReader } from './link-reader';

/** What keeps a problem from running, if anything does, and the key whose default would not. */
export function problemFault(problem: Problem): { message: string; key: keyof Problem } | undefined {
  const objection = gridObjection(problem);
  if (objection) return { message: objection, key: 'nx' };
  const fault = problem.case === 'custom' ? flowFault(problem) : undefined;
  if (fault) return fault;
  if (problem.bodies && !hasGas(flowOf(problem)))
    return { message: 'The bodies leave no gas to solve. Make them smaller, or remove one.', key: 'bodies' };
  return undefined;
}

const withoutUnset = <T extends object>(record: T): T =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;

/** Puts defaults in place of whatever keeps a problem from running, and complains of each. */
function runnable(problem: Problem, defaults: Problem, complaints: string[]): Problem {
  const fault = problemFault(problem);
  if (!fault) return problem;
  complaints.push(fault.message);
  // A very long domain may have too many cells even at the default count.
  const ny = fault.key === 'nx' && { ny: problem.nx === defaults.nx && problem.domain ? defaults.nx : undefined };
  return runnable(withoutUnset({ ...problem, [fault.key]: defaults[fault.key], ...ny }), defaults, complaints);
}

export function readProblem(reader: LinkReader, id: CaseId): Problem {
  const { parameters } = caseOf({ case: id });
  const values = reader.takeAll(Object.keys(parameters), (name) => parameterKey(parameters[name]).codec);
  // The domain of a typed flow decides its dimension, and with that the keys that it takes.
  const domain = id === 'custom' ? reader.take('domain', PROBLEM_KEYS.domain.codec) : undefined;
  const defaults = defaultProblem(id, values, domain);

  const codecOf = (name: ProblemKey): Codec<unknown> =>
    isGridKey(name) ? cellsCodec(dimensionOf(defaults)) : PROBLEM_KEYS[name].codec;
  const names = PROBLEM_NAMES.filter((name) => problemKeyApplies(name, defaults));
  const { ny, ...problem }: Problem = { ...defaults, ...reader.takeAll(names, codecOf) };
  return runnable(ny && ny !== wholeGrid(problem).cells[1] ? { ...problem, ny } : problem, defaults, reader.complaints);
}
