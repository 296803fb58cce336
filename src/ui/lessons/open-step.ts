export const openLessonStep = (_: readonly number[]): void => {};
