import { allLinks } from './plan';
import { solveAll } from './solve-all';

await solveAll(allLinks(1), '/tmp/runs', 2);
