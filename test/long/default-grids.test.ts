import { expect, test } from 'vitest';
import { caseOf } from '../../src/cases/problem';
import { CASE_IDS } from '../../src/setup/link/keys';
import { defaultProblem } from '../../src/setup/model/experiment';
import { solve } from '../support';

// The cases with bodies are held to their known answers, on smaller grids.
test.each(CASE_IDS.filter((id) => !caseOf({ case: id }).bodies))(
  'MIG-S finishes %s on its default grid, in single precision',
  (id) => {
    expect(solve(`case=${id}`)).toMatchObject({
      time: defaultProblem(id).tEnd,
      discretisation: { precision: 'f32', safeguard: true },
    });
  },
);
