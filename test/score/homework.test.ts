import { expect, test } from 'vitest';
import { Notebook, notebookKey, schemeOfAttempt } from '../../src/score/homework/notebook';
import { baselinesOf, changedFixedParts, withFixedPartsRestored } from '../../src/score/homework/parts';
import { experimentOf } from '../support';

const schemeOf = (keys) => experimentOf(`case=sod&${keys}`).panels[0].numerics;
const homeworkWith = (...free) => ({ goals: [], free, start: schemeOf('scheme=mig-s') });

test.each([
  ['scheme=mig-d', ['entropySensor'], []],
  ['scheme=mig-c', ['entropySensor'], ['shearUpwind']],
  ['flux=hll&contactCut=0.5', ['entropySensor'], ['flux', 'contactCut']],
  ['limiter=van-leer', ['entropyLimiter'], ['acousticLimiter', 'shearLimiter']],
  ['limiter=van-leer&shearLimiter=thinc', ['limiter'], []],
  ['cfl=0.5&safeguard=off&entropyLimiter=mp', ['flux'], []],
])('%s, with %j free, has changed %j', (keys, free, changed) => {
  const [homework, numerics] = [homeworkWith(...free), schemeOf(keys)];
  expect(changedFixedParts(homework, numerics)).toEqual(changed);
  expect(changedFixedParts(homework, withFixedPartsRestored(homework, numerics))).toEqual([]);
});

test('the baselines change the free sensors alone', () => {
  expect(baselinesOf(homeworkWith('flux'))).toEqual([]);
  expect(baselinesOf(homeworkWith('shearSensor', 'flux')).map(({ numerics }) => numerics)).toEqual(
    ['always', 'never'].map((id) => schemeOf(`shearSensor=${id}`)),
  );
});

const KEY = notebookKey(homeworkWith('entropySensor'));
const [ONE, TWO] = ['entropySensor=mp', 'entropySensor=rho[1]>rho[0]'].map(schemeOf);

function storeWith(text) {
  const items = new Map([[KEY, text]]);
  return { getItem: (key) => items.get(key) ?? null, setItem: (key, value) => items.set(key, value) };
}

test('attempts from two tabs are all there after a reload, each once and in order', () => {
  const store = storeWith();
  const [tab, other] = [0, 1].map(() => new Notebook(KEY, () => store));
  tab.record(ONE, { sodError: 1 });
  other.record(TWO, { sodError: null });
  other.write({ name: 'Zoë' });
  tab.record(ONE, {});
  const { attempts, name } = new Notebook(KEY, () => store).work;
  expect(attempts.map(schemeOfAttempt)).toEqual([ONE, TWO]);
  expect([name, ...attempts.map(({ scores }) => scores.sodError)]).toEqual(['Zoë', 1, null]);
});

test('a store that is full keeps the work for the visit, and says so', () => {
  const setItem = () => {
    throw new Error('full');
  };
  const notebook = new Notebook(KEY, () => ({ ...storeWith('{}'), setItem }));
  for (const scheme of [ONE, TWO]) notebook.record(scheme, {});
  expect([notebook.isSaved, notebook.work.attempts.length]).toEqual([false, 2]);
});

test.each(['{', '7', '{"attempts":[null,{"link":"scheme=nothing","scores":{}}],"name":3}'])('%s is no work', (text) => {
  expect(new Notebook(KEY, () => storeWith(text)).work).toEqual({ attempts: [], name: '', reasoning: '' });
});
