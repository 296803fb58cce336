import { BROWSER } from '../../playback/machine';
import { createPlayground, type Playground } from '../../playground/playground';

/** The page's one playground. Components read it through `hooks.ts`, and change it only by its actions. */
export const playground: Playground = createPlayground({
  ...BROWSER,
  prefersStillness: () => matchMedia('(prefers-reduced-motion: reduce)').matches,
  loadCourse: () => import('../lessons/library').then(({ loadCourse }) => loadCourse()),
});
