import { useMemo } from 'react';
import { type Entry, entryOf } from '../../score/homework/entry';
import type { Homework } from '../../score/homework/homework';
import { baselinesOf } from '../../score/homework/parts';

export const useBaselines = (homework: Homework): (Entry & { readonly name: string })[] =>
  useMemo(
    () => baselinesOf(homework).map(({ name, numerics }) => ({ name, ...entryOf(homework, numerics) })),
    [homework],
  );
