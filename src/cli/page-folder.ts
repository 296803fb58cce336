import { fileURLToPath } from 'node:url';

/** The built page, which lies beside the built command. */
export const PAGE_FOLDER: string = fileURLToPath(new URL(/* @vite-ignore */ '../page', import.meta.url));
