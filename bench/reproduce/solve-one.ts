/** A process that solves one link and stores the result. */
import { solveAndStore } from './store';

const [folder, link] = process.argv.slice(2);
await solveAndStore(folder, link);
