import { Play } from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { type CustomFlow, customDefaults, type FormulaKey } from '../../cases/custom';
import { dimensionOf, MATERIALS, type Problem } from '../../cases/problem';
import { FLOW_DIALECT, parseFlowFormula } from '../../formula/flow-formula';
import {
  DOMAIN_END,
  EDGE_LABELS,
  EDGE_NAMES,
  type FlowFault,
  flowFault,
  formulaKeysOf,
} from '../../setup/link/custom-flow';
import { PROBLEM_KEYS } from '../../setup/link/keys';
import { defaultProblem } from '../../setup/model/experiment';
import { Alert } from '../controls/Alert';
import { Button } from '../controls/Button';
import { ChoiceInput } from '../controls/ChoiceInput';
import { NumberInput } from '../controls/NumberInput';
import { Segments } from '../controls/Segments';
import { FormulaEditor, faultIn, type Language } from '../formula/FormulaEditor';
import { playground } from '../state/page';
import { InitialPreview } from './InitialPreview';

const FLOW_LANGUAGE: Language = { dialect: FLOW_DIALECT, parse: (text) => [parseFlowFormula(text)] };
const DIMENSIONS = [
  { value: '1', label: '1D' },
  { value: '2', label: '2D' },
] as const;

type Draft = Partial<Problem> & CustomFlow;

/** The changes that add or drop the second dimension. */
function inDimensions(count: number, { domain = [], edges = [] }: Problem): Draft {
  const to = [...domain.slice(0, 2), ...(count > 1 ? [0, domain[1] - domain[0]] : [])];
  return {
    ...Object.fromEntries(MATERIALS.map((material) => [material, undefined])),
    domain: to,
    edges: to.map((_, side) => edges[side] ?? 'open'),
    v0: customDefaults(to).v0,
    nx: defaultProblem('custom', {}, to).nx,
    ny: undefined,
  };
}

/** A typed flow. What is typed stays a draft, with a preview, until it is run. */
export function FormulaForm({ problem }: { readonly problem: Problem }): ReactNode {
  const [draft, setDraft] = useState<Draft>({});
  const [edited, setEdited] = useState<FormulaKey>('rho0');
  const [refusal, setRefusal] = useState<string>();
  const typed = useMemo((): Problem => ({ ...problem, ...draft }), [problem, draft]);
  const keys = formulaKeysOf(typed);
  const { domain = [], edges = [] } = typed;
  const parses = keys.every((key) => !faultIn(FLOW_LANGUAGE, typed[key] ?? ''));

  const [lastGood, setLastGood] = useState(problem);
  if (parses && lastGood !== typed) setLastGood(typed);
  const previewed = useDeferredValue(lastGood);
  const fault = useMemo((): FlowFault | undefined => flowFault(previewed), [previewed]);
  const shown = [fault?.key, edited].find((key): key is FormulaKey =>
    formulaKeysOf(previewed).some((one) => one === key),
  );

  const change = (changes: Draft): void => {
    setDraft((before) => ({ ...before, ...changes }));
    setRefusal(undefined);
  };
  const run = (): void => {
    if (!parses || flowFault(typed)) return;
    const refused = playground.changeProblem(draft);
    setRefusal(refused);
    if (!refused) setDraft({});
  };
  const moveEdge = (side: number, to: number): string | undefined => {
    const moved = domain.with(side, to);
    if (!(moved[side | 1] > moved[side & 2]))
      return `The ${EDGE_NAMES[side & 2]} edge must lie before the ${EDGE_NAMES[side | 1]} one.`;
    change({ domain: moved, ny: undefined });
    return undefined;
  };

  return (
    <section className="stack" aria-label="The flow’s formulas">
      <div className="stack tight flow-preview">
        <InitialPreview problem={previewed} shown={shown ?? 'rho0'} fault={fault?.point} />
        <Alert>{fault?.message ?? refusal}</Alert>
        {Object.keys(draft).length > 0 && (
          <Button
            icon={Play}
            label="Run this flow"
            tone="primary"
            disabled={!parses || fault !== undefined}
            onClick={run}
          />
        )}
      </div>
      {keys.map((key) => (
        <fieldset key={key} onFocus={() => setEdited(key)}>
          <legend>{PROBLEM_KEYS[key].label}</legend>
          <FormulaEditor
            label={PROBLEM_KEYS[key].label}
            language={FLOW_LANGUAGE}
            text={typed[key] ?? ''}
            onChange={(text) => text !== typed[key] && change({ [key]: text })}
            onEnter={run}
          />
        </fieldset>
      ))}
      <div className="row spread">
        <h3>Domain and edges</h3>
        <Segments
          label="Dimensions"
          value={dimensionOf(typed) > 1 ? '2' : '1'}
          segments={DIMENSIONS}
          onChange={(count) => change(inDimensions(Number(count), typed))}
        />
      </div>
      <div className="fields">
        {domain.map((end, side) => (
          <NumberInput
            key={EDGE_NAMES[side]}
            spec={{ label: `${side < 2 ? 'x' : 'y'} at the ${EDGE_NAMES[side]}`, help: '', codec: DOMAIN_END }}
            value={end}
            onCommit={(to) => moveEdge(side, to)}
          />
        ))}
        {edges.map((kind, side) => (
          <ChoiceInput
            key={EDGE_NAMES[side]}
            spec={{ label: `The ${EDGE_NAMES[side]} edge` }}
            value={kind}
            options={EDGE_LABELS}
            onChange={(to) => change({ edges: edges.with(side, to) })}
          />
        ))}
      </div>
    </section>
  );
}
