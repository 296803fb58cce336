import { type ReactNode, useEffect, useRef } from 'react';
import { handInLink, MAX_NAME, MAX_REASONING } from '../../lessons/homework/hand-in';
import type { Step } from '../../lessons/lesson';
import type { Homework } from '../../score/homework/homework';
import type { Numerics } from '../../setup/model/numerics';
import { Copyable } from '../controls/Copyable';
import { addressOf } from '../state/address-bar';
import { usePlayground } from '../state/hooks';
import { useNotebook } from './use-notebook';

interface HandInFormProps {
  readonly step: Step;
  readonly homework: Homework;
  readonly numerics: Numerics;
}

export function HandInForm({ step, homework, numerics }: HandInFormProps): ReactNode {
  const notebook = useNotebook(homework);
  const { name, reasoning } = notebook.work;
  const isOfCourse = usePlayground(({ lesson }) => lesson?.fragment === undefined);
  const form = useRef<HTMLElement>(null);
  const hasName = name.trim() !== '';
  useEffect(() => {
    form.current?.scrollIntoView({ block: hasName ? 'end' : 'nearest' });
  }, [hasName]);
  const query = handInLink(step, homework, numerics, { name, reasoning }, isOfCourse);
  return (
    <section className="stack hand-in" aria-label="Hand in" ref={form}>
      <label>
        Your name
        <input
          type="text"
          autoComplete="name"
          maxLength={MAX_NAME}
          value={name}
          onChange={({ target }) => notebook.write({ name: target.value })}
        />
      </label>
      <label>
        Your reasoning
        <textarea
          maxLength={MAX_REASONING}
          value={reasoning}
          onChange={({ target }) => notebook.write({ reasoning: target.value })}
        />
      </label>
      {reasoning.length > 0.8 * MAX_REASONING && (
        <p className="note">
          {reasoning.length} of at most {MAX_REASONING} characters
        </p>
      )}
      {hasName && <Copyable label="Your link" text={addressOf(query)} />}
      <p className="note">
        {hasName
          ? 'Send this link to your lecturer. It holds the attempt on show, your name and your reasoning. The page sends nothing itself.'
          : 'Give your name to get your link.'}
      </p>
    </section>
  );
}
