#!/usr/bin/env node
// Starts the built command. In a checkout, it first builds one that is missing or older than the source.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const command = join(root, 'dist/cli/shockscope.js');
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const isStale = () =>
  readdirSync(join(root, 'src'), { recursive: true }).some(
    (file) => changedAt(join(root, 'src', file)) > changedAt(command),
  );

if (existsSync(join(root, 'vite.config.ts')) && isStale())
  execSync('npm run --silent build', { cwd: root, stdio: ['ignore', 2, 2] });
await import(pathToFileURL(command));
