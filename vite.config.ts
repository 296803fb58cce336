import react from '@vitejs/plugin-react';
import { defineConfig, type UserConfig } from 'vite';
import { hosting } from './src/offline/hosting-plugin.ts';
import { ISOLATION_HEADERS } from './src/pool/isolation.ts';

const LICENCES = { fileName: 'third-party-licences.md' };

const page: UserConfig = {
  // Relative addresses let the page live under any path.
  base: './',
  plugins: [react(), hosting()],
  server: { headers: ISOLATION_HEADERS },
  preview: { headers: ISOLATION_HEADERS },
  worker: { format: 'es' },
  // The solver's imports are only found once a worker starts, which would reload the page.
  optimizeDeps: { entries: ['index.html', 'workers/solver.ts', 'workers/measurer.ts', 'workers/pictures.ts'] },
  build: { outDir: 'dist/page', license: LICENCES, chunkSizeWarningLimit: 1200 },
};

/** Programs for Node, with their workers beside them. */
const programs = (outDir: string, input: Record<string, string>, noExternal?: true): UserConfig => ({
  publicDir: false,
  ssr: { noExternal: noExternal ?? ['comlink'] },
  build: {
    ssr: true,
    outDir,
    target: 'node20',
    license: LICENCES,
    rolldownOptions: {
      input: { ...input, 'node-worker': 'workers/node-worker.ts', 'node-measurer': 'workers/node-measurer.ts' },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});

const OTHER_MODES: Record<string, UserConfig> = {
  // The solver in a browser, with nothing to draw.
  'bench-page': {
    root: 'bench/page',
    base: './',
    worker: page.worker,
    build: { outDir: '../../dist/bench-page', emptyOutDir: true },
  },
  // With every dependency bundled, the installed command needs no other package.
  cli: programs('dist/cli', { shockscope: 'src/cli/main.ts' }, true),
  tools: programs('dist/tools', {
    bench: 'bench/main.ts',
    browsers: 'bench/browsers/main.ts',
    pictures: 'bench/pictures.ts',
    reproduce: 'bench/reproduce/main.ts',
    scores: 'bench/scores.ts',
    'solve-one': 'bench/reproduce/solve-one.ts',
  }),
};

export default defineConfig(({ mode }) => OTHER_MODES[mode] ?? page);
