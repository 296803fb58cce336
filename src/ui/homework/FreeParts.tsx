import '../scheme/scheme.css';
import { type ReactNode, useState } from 'react';
import type { Homework } from '../../score/homework/homework';
import { isSensorKey, partLabel, partOf, withChanges } from '../../score/homework/parts';
import { scorecardLink } from '../../score/scorecard';
import { SENSOR_LIBRARY } from '../../setup/examples/sensor-library';
import { SENSOR_DIALECT, SENSOR_IDS, sensorList } from '../../setup/link/sensor-list';
import type { Numerics } from '../../setup/model/numerics';
import { Alert } from '../controls/Alert';
import { Select } from '../controls/Select';
import { NumericsForm } from '../dock/NumericsForm';
import { FormulaEditor, faultIn } from '../formula/FormulaEditor';
import { CellStencil } from '../scheme/CellStencil';
import { FormulaThresholds } from '../scheme/FormulaThresholds';
import { SENSOR_LANGUAGE } from '../scheme/SensorEditor';
import { usePlayground } from '../state/hooks';
import { playground } from '../state/page';

/** Its button stands outside it, where it is always in sight. */
export const FREE_PARTS_FORM = 'free-parts';

const STARTS = [
  ['', 'Start from…'],
  ...SENSOR_IDS.map((id) => [id, id] as const),
  ...SENSOR_LIBRARY.map(({ formula, label }) => [formula, label] as const),
] as const;

/** Tries whatever has been typed over a scheme. Returns whether nothing is left untried. */
export function tryWhatIsTyped(numerics: Numerics): boolean {
  const isTyped = (): boolean => playground.getState().untried?.over === scorecardLink([numerics]);
  if (isTyped()) document.forms.namedItem(FREE_PARTS_FORM)?.requestSubmit();
  return !isTyped();
}

/** The parts that the student may change. Nothing is tried until they say so, since each try is an attempt. */
export function FreeParts({ homework, numerics }: { homework: Homework; numerics: Numerics }): ReactNode {
  const [typed, over] = [usePlayground(({ untried }) => untried), scorecardLink([numerics])];
  const [refusal, setRefusal] = useState<string>();
  const changes = typed?.over === over ? typed.changes : {};
  const draft = { ...numerics, ...changes };
  const change = (more: Partial<Numerics>): undefined => {
    playground.setUntried({ over, changes: { ...changes, ...more } });
  };
  const sensors = homework.free.filter(isSensorKey).map((key) => {
    const text = `${partOf(draft, key)}`;
    return { key, text, isGood: !faultIn(SENSOR_LANGUAGE, text) };
  });
  const isGood = sensors.every((sensor) => sensor.isGood);

  const tryIt = (): void => {
    if (!isGood) return void document.querySelector(`#${FREE_PARTS_FORM} .error`)?.scrollIntoView({ block: 'center' });
    const lists = Object.fromEntries(sensors.map(({ key, text }) => [key, sensorList.read(text)]));
    const refused = playground.tryScheme(withChanges(numerics, { ...changes, ...lists }));
    setRefusal(refused);
    if (!refused) playground.setUntried(undefined);
  };

  return (
    <form
      id={FREE_PARTS_FORM}
      className="stack free-parts"
      aria-label="What you may change"
      onSubmit={(event) => {
        event.preventDefault();
        tryIt();
      }}
    >
      {sensors.map(({ key, text, isGood: hasThresholds }) => (
        <div key={key} className="stack tight">
          <div className="row tight spread">
            <h3>{partLabel(key)}</h3>
            <Select<string>
              aria-label={`${partLabel(key)}: start from`}
              value=""
              options={STARTS}
              onChange={(start) => start && change({ [key]: start })}
            />
          </div>
          <FormulaEditor
            label={partLabel(key)}
            language={SENSOR_LANGUAGE}
            text={text}
            onChange={(next) => next !== text && change({ [key]: next })}
            onEnter={tryIt}
          />
          {hasThresholds && <FormulaThresholds formula={text} onChange={(next) => change({ [key]: next })} />}
        </div>
      ))}
      <NumericsForm names={homework.free.filter((key) => !isSensorKey(key))} numerics={draft} onChange={change} />
      <Alert>{refusal}</Alert>
      {sensors.length > 0 && (
        <details className="note">
          <summary>How to write a sensor</summary>
          <CellStencil text={sensors.map(({ text }) => text).join()} />
          <p>
            A sensor is a test, such as <code>abs(p[1]-p[0])/p[0] &gt; 0.1</code>, and the limiter acts at each face
            where it holds. It may read {Object.keys(SENSOR_DIALECT.cells).join(', ')}, each at a cell. Tests and
            built-in sensors combine by <code>and</code>, <code>or</code> and <code>not</code>.
          </p>
        </details>
      )}
    </form>
  );
}
