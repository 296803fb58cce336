import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const isCourse = ({ moduleId }: TestSpecification): boolean => moduleId.includes('/lessons/course/');

/** The course's tests take the longest, so they start first, and are not left to run alone at the end. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return files.toSorted((a, b) => Number(isCourse(b)) - Number(isCourse(a)));
  }
}

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === 'long' ? ['test/long/*.test.ts'] : ['test/**/*.test.ts', '!test/long/**'],
    testTimeout: 180_000,
    maxWorkers: 2,
    // Files share their worker, so the solver is loaded, and each kernel compiled, once and not for every file.
    isolate: false,
    sequence: { sequencer: LongestFirst },
  },
}));
