import { GraduationCap } from 'lucide-react';
import type { ReactNode } from 'react';
import { caseOf } from '../../cases/problem';
import { EXPLANATIONS, GLOSSARY } from '../../lessons/explanations';
import { Button } from '../controls/Button';
import { useExperiment, useIsHidden } from '../state/hooks';
import { playground } from '../state/page';

export default function AboutTab(): ReactNode {
  const { problem } = useExperiment();
  const { label, watch, citation } = caseOf(problem);
  const hidesLessons = useIsHidden('lessons');
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll with nothing inside to focus
    <div className="stack" tabIndex={0}>
      <h3>{label}</h3>
      {(EXPLANATIONS[problem.case] ?? [watch]).map((paragraph) => (
        <p key={paragraph}>{paragraph}</p>
      ))}
      <p className="note">{citation}.</p>
      {!hidesLessons && (
        <Button
          icon={GraduationCap}
          label="Take the lessons"
          tone="outlined"
          onClick={() => playground.openDialog('lessons')}
        />
      )}
      <h3>The words</h3>
      <dl className="glossary">
        {Object.entries(GLOSSARY).map(([word, meaning]) => (
          <div key={word}>
            <dt>{word}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
