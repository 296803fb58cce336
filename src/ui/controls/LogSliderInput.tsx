import { type ReactNode, useState } from 'react';
import type { Key } from '../../setup/link/keys';
import type { Refusal } from './FormRow';
import { NumberInput } from './NumberInput';

interface LogSliderInputProps {
  readonly spec: Key<number>;
  readonly value: number;
  /** The slider's ends, as powers of ten. The box beside it takes any allowed value. */
  readonly decades: readonly [number, number];
  onCommit(value: number): Refusal;
}

/** A slider that commits when it is let go, since a commit may restart the run. */
export function LogSliderInput({ spec, value, decades, onCommit }: LogSliderInputProps): ReactNode {
  const [dragged, setDragged] = useState<number>();
  const valueAt = (exponent: number): number => Number((10 ** exponent).toPrecision(2));
  const shown = dragged === undefined ? value : valueAt(dragged);

  // React's onChange fires on every move; the browser's own `change` fires on release.
  const listenForRelease = (slider: HTMLInputElement): (() => void) => {
    const release = (): void => {
      onCommit(valueAt(slider.valueAsNumber));
      setDragged(undefined);
    };
    slider.addEventListener('change', release);
    return () => slider.removeEventListener('change', release);
  };

  return (
    <NumberInput spec={spec} value={shown} onCommit={onCommit}>
      <input
        ref={listenForRelease}
        type="range"
        aria-label={`${spec.label} slider`}
        aria-valuetext={`${shown}`}
        min={decades[0]}
        max={decades[1]}
        step={0.1}
        value={dragged ?? Math.max(decades[0], Math.log10(value))}
        onChange={(event) => event.nativeEvent.type === 'input' && setDragged(event.target.valueAsNumber)}
      />
    </NumberInput>
  );
}
