/** The build step that makes the page ready for a static host. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Plugin } from 'vite';
import { ISOLATION_HEADERS } from '../pool/isolation.ts';
import { listOf, metaElement, RELEASE_META } from './release.ts';

const headers = Object.entries(ISOLATION_HEADERS);

/** For Netlify and Cloudflare Pages, Apache, and Vercel. */
const HEADER_FILES = {
  _headers: `/*\n${headers.map(([name, value]) => `  ${name}: ${value}\n`).join('')}`,
  '.htaccess': `<IfModule mod_headers.c>\n${headers.map(([name, value]) => `  Header set ${name} "${value}"\n`).join('')}</IfModule>\n`,
  'vercel.json': `${JSON.stringify({ headers: [{ source: '/(.*)', headers: headers.map(([key, value]) => ({ key, value })) }] }, null, 2)}\n`,
};

/** The order of the download, in case the network goes before it ends. */
const BY_NEED = [/solver/, /\.(js|css)$/, /\.woff2$/, /./];

/** Lists the files that the page is to keep, and names the release in the page. */
function describeRelease(folder: string): void {
  const all = (readdirSync(folder, { recursive: true }) as string[])
    .filter((file) => statSync(join(folder, file)).isFile())
    .sort();
  const id = all
    .reduce((hash, file) => hash.update(readFileSync(join(folder, file))), createHash('sha256'))
    .digest('hex')
    .slice(0, 12);
  // Every browser that can run the page takes WOFF2, so the fonts' fallbacks are never asked for.
  const files = all.filter((file) => !/(\.(html|ttf|woff|md))$/.test(file)).map((file) => file.replaceAll('\\', '/'));
  const need = (file: string): number => BY_NEED.findIndex((pattern) => pattern.test(file));
  writeFileSync(join(folder, listOf(id)), JSON.stringify(files.sort((a, b) => need(a) - need(b))));
  const page = join(folder, 'index.html');
  const meta = metaElement(RELEASE_META, id);
  writeFileSync(page, readFileSync(page, 'utf8').replace('</head>', `  ${meta}\n  </head>`));
}

export function hosting(): Plugin {
  return {
    name: 'shockscope-hosting',
    async writeBundle({ dir = '' }) {
      describeRelease(dir);
      await build({
        configFile: false,
        publicDir: false,
        logLevel: 'warn',
        build: {
          outDir: dir,
          emptyOutDir: false,
          lib: { entry: 'workers/service-worker.ts', formats: ['iife'], name: 'unused', fileName: () => 'sw.js' },
        },
      });
      for (const [name, text] of Object.entries(HEADER_FILES)) writeFileSync(join(dir, name), text);
    },
  };
}
