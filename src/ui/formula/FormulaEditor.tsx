import { orFault } from '../../setup/link/or-fault';
import './formula.css';
import type { EditorView } from '@codemirror/view';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Dialect } from '../../formula/check';
import { BadFormula, type Formula } from '../../formula/syntax';
import { toTex } from '../../formula/typeset';
import { Alert } from '../controls/Alert';
import { Equation } from '../controls/Equation';
import { createCodeView } from './code-view';

export interface Language {
  readonly dialect: Dialect;
  /** Throws `BadFormula`. */
  parse(text: string): readonly Formula[];
}

export const faultIn = ({ parse }: Language, text: string): BadFormula | undefined =>
  orFault(BadFormula, () => void parse(text));

interface FormulaEditorProps {
  readonly label: string;
  readonly language: Language;
  readonly text: string;
  onChange(text: string): void;
  onEnter(): void;
}

/** A formula's text, and under it the last version of it that made sense, typeset. */
export function FormulaEditor({ label, language, text, onChange, onEnter }: FormulaEditorProps): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const changed = useEffectEvent(onChange);
  const entered = useEffectEvent(onEnter);
  const textNow = useEffectEvent(() => text);
  useEffect(() => {
    view.current = createCodeView(holder.current as HTMLElement, textNow(), {
      label,
      dialect: language.dialect,
      faultIn: (typed) => faultIn(language, typed),
      onChange: (typed) => changed(typed),
      onEnter: () => entered(),
    });
    return () => view.current?.destroy();
  }, [label, language]);
  useEffect(() => {
    const { doc } = (view.current as EditorView).state;
    if (doc.toString() !== text) view.current?.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
  });

  const fault = faultIn(language, text);
  const [lastGood, setLastGood] = useState<string>();
  if (!fault && lastGood !== text) setLastGood(text);
  const formulas = lastGood ? language.parse(lastGood) : [];
  return (
    <div className="formula">
      <div ref={holder} />
      <Alert>{fault?.message}</Alert>
      {formulas.some(({ kind }) => kind !== 'number') && <Equation tex={formulas.map(toTex).join(',\\;')} />}
    </div>
  );
}
