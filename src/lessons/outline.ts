export const neighbouringStep = (a: readonly number[], _d: number): readonly number[] | undefined => a;
