import { execFile } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The built command, which `npm test` builds first. */
export const COMMAND = fileURLToPath(new URL('../../dist/cli/shockscope.js', import.meta.url));

export const scratchFolder = () => mkdtempSync(join(tmpdir(), 'shockscope-'));

export function shockscope(...words) {
  return new Promise((resolve) => {
    execFile(process.execPath, [COMMAND, ...words], (error, stdout, stderr) => {
      const panels = stdout
        .split('\n')
        .filter((line) => line.startsWith('{'))
        .map((line) => JSON.parse(line));
      resolve({ code: error?.code ?? 0, stdout, stderr, panels });
    });
  });
}
