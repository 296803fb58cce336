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

export interface TrueError {
  readonly error: number;
  /** The error lies below the truth's own, which is given in its place. */
  readonly isBound: boolean;
}

/** The L1 error against a truth that has an error of its own. */
export function errorAgainst(values: ArrayLike<number>, truth: ArrayLike<number>, ownError: number): TrueError {
  const { l1 } = profileError(values, truth);
  return { error: Math.max(l1, ownError), isBound: l1 < ownError };
}
