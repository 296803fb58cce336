// Installs the locked dependencies if any is missing or of another version, so that each npm script works on a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined);
const { packages } = readJson('package-lock.json');
const isInstalled = (name) =>
  readJson(`node_modules/${name}/package.json`)?.version === packages[`node_modules/${name}`].version;

if (!Object.keys(packages[''].devDependencies).every(isInstalled)) {
  // Under `npm install --global`, npm's own settings would send this install elsewhere.
  execSync('npm ci --include=dev --ignore-scripts --global=false --prefix=. --dry-run=false --loglevel=error', {
    stdio: ['ignore', 2, 2],
  });
}
