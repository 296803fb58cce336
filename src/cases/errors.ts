/** How far a computed profile is from the exact one. */
export interface ProfileError {
  /** The mean of the absolute error. */
  readonly l1: number;
  /** How far the profile leaves the exact one's range, at either end. */
  readonly overshoot: number;
}

export function profileError(values: ArrayLike<number>, exact: ArrayLike<number>): ProfileError {
  let [total, low, high, exactLow, exactHigh] = [0, Infinity, -Infinity, Infinity, -Infinity];
  for (let index = 0; index < values.length; index++) {
    total += Math.abs(values[index] - exact[index]);
    [low, high] = [Math.min(low, values[index]), Math.max(high, values[index])];
    [exactLow, exactHigh] = [Math.min(exactLow, exact[index]), Math.max(exactHigh, exact[index])];
  }
  return { l1: total / values.length, overshoot: Math.max(0, high - exactHigh, exactLow - low) };
}
