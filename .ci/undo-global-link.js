// For `npm install --global git+…`, npm prepares the clone with an inner install that inherits --global. That puts
// a link to the temporary clone where the package is about to be unpacked, and it dangles. This puts a folder back.
import { lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const { npm_config_global_prefix: prefix, npm_package_name: name, _PACOTE_NO_PREPARE_: isGitInstall } = process.env;
const installed =
  isGitInstall && prefix && join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);

if (
  installed &&
  lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink() &&
  realpathSync(installed) === realpathSync('.')
) {
  unlinkSync(installed);
  mkdirSync(installed);
}
