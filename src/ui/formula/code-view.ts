/** CodeMirror, set up for one formula: completion of its dialect's names, and a mark under its fault. */
import {
  acceptCompletion,
  autocompletion,
  type Completion,
  completeFromList,
  moveCompletionSelection,
  snippetCompletion,
} from '@codemirror/autocomplete';
import { history, historyKeymap, standardKeymap } from '@codemirror/commands';
import { Decoration, EditorView, keymap } from '@codemirror/view';
import type { Dialect } from '../../formula/check';
import type { BadFormula } from '../../formula/syntax';

export interface CodeOptions {
  readonly label: string;
  readonly dialect: Dialect;
  faultIn(text: string): BadFormula | undefined;
  onChange(text: string): void;
  onEnter(): void;
}

const completionsOf = ({ names, cells, functions }: Dialect): Completion[] => [
  ...Object.entries(cells).map(([label, { help }]) =>
    snippetCompletion(`${label}[#{1:0}]#{}`, { label, detail: help, boost: 1 }),
  ),
  ...Object.entries(names).map(([label, { help }]) => ({ label, detail: help })),
  ...Object.entries(functions).map(([label, { help }]) => snippetCompletion(`${label}(#{})`, { label, detail: help })),
  ...['and', 'or', 'not'].map((label) => ({ label })),
];

const acceptFirst = (view: EditorView): boolean =>
  acceptCompletion(view) || (moveCompletionSelection(true)(view) && acceptCompletion(view));

const FAULT = Decoration.mark({ class: 'formula-fault' });

export function createCodeView(parent: HTMLElement, text: string, options: CodeOptions): EditorView {
  const faultMark = EditorView.decorations.compute(['doc'], ({ doc }) => {
    const fault = options.faultIn(doc.toString());
    // What is missing at the end is marked on the last character.
    return fault && doc.length > 0
      ? Decoration.set(
          FAULT.range(Math.min(fault.from, doc.length - 1), Math.min(doc.length, Math.max(fault.to, fault.from + 1))),
        )
      : Decoration.none;
  });
  const enter = (): boolean => {
    options.onEnter();
    return true;
  };
  return new EditorView({
    parent,
    doc: text,
    extensions: [
      history(),
      // Enter runs the formula, so a name that is typed in full must not be completed by it.
      autocompletion({
        override: [completeFromList(completionsOf(options.dialect))],
        icons: false,
        selectOnOpen: false,
      }),
      keymap.of([{ key: 'Enter', run: enter }, { key: 'Tab', run: acceptFirst }, ...historyKeymap, ...standardKeymap]),
      faultMark,
      EditorView.lineWrapping,
      EditorView.clipboardInputFilter.of((pasted) => pasted.replace(/\s+/g, ' ')),
      EditorView.contentAttributes.of({ 'aria-label': options.label }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && options.onChange(state.doc.toString())),
    ],
  });
}
