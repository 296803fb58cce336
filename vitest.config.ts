import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const isLong = ({ moduleId }: TestSpecification): boolean => /lessons|default-grids/.test(moduleId);

/** The two long files start first, so that neither is left to run alone at the end. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return files.toSorted((a, b) => Number(isLong(b)) - Number(isLong(a)));
  }
}

export default defineConfig({
  test: { include: ['test/**/*.test.ts'], testTimeout: 180_000, maxWorkers: 2, sequence: { sequencer: LongestFirst } },
});
