// One function for each folder of dist/.
import { execFileSync } from 'node:child_process';
import { isAbsolute, relative } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { build } from 'vite';
import { INPUTS } from './parts.js';
import { fromRoot } from './root.js';

const SHARED = { configFile: false, logLevel: 'warn', root: fromRoot('') };

const MAIN_ENTRIES = {
  cli: fromRoot('src-main/cli/main.ts'),
  worker: fromRoot('src-main/runner/worker.ts'),
  desktop: fromRoot('src-main/desktop/main.ts'),
};

/** The licences of the packages in a bundle travel with it. */
const NOTICES = { license: { fileName: 'third-party-licences.md' } };

/** Fails a build that takes in a file whose changes its fingerprint would miss. */
function onlyInputsOf(part) {
  return {
    name: 'only-inputs',
    buildEnd() {
      for (const id of this.getModuleIds()) {
        if (!isAbsolute(id) || id.includes('node_modules')) continue;
        const path = relative(fromRoot(''), id.split('?')[0]).replaceAll('\\', '/');
        if (!INPUTS[part].some((input) => `${path}/`.startsWith(`${input}/`)))
          this.error(`${path} is not among the inputs of "${part}": add it in scripts/parts.js.`);
      }
    },
  };
}

/** satellite.js can also propagate in WebAssembly, which is not used. Its builds of that import Node's own modules. */
export const withoutSatelliteWasm = {
  name: 'without-satellite-wasm',
  enforce: 'pre',
  resolveId: (id) => (/^#wasm-(single|multi)-thread$/.test(id) ? '\0satellite-wasm' : undefined),
  load: (id) => (id === '\0satellite-wasm' ? 'export default undefined;' : undefined),
};

/** The desktop package leaves out the files that start with `cli`. */
function chunkFileNames({ moduleIds }) {
  const forCommandLine = moduleIds.some((id) => /src-main[\\/](cli|serve)[\\/]/.test(id));
  return `${forCommandLine ? 'cli-' : ''}[name]-[hash].js`;
}

export function main() {
  return build({
    ...SHARED,
    plugins: [withoutSatelliteWasm, onlyInputsOf('main')],
    ssr: { noExternal: true, external: ['better-sqlite3', 'electron'] },
    build: {
      ...NOTICES,
      ssr: true,
      target: 'node22',
      outDir: 'dist/main',
      rolldownOptions: {
        input: MAIN_ENTRIES,
        output: { chunkFileNames },
      },
    },
  });
}

export function renderer() {
  return build({
    ...SHARED,
    root: fromRoot('src-renderer'),
    plugins: [vue(), withoutSatelliteWasm, onlyInputsOf('renderer')],
    worker: { format: 'es' },
    build: {
      ...NOTICES,
      outDir: fromRoot('dist/renderer'),
      emptyOutDir: true,
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 1500,
      reportCompressedSize: false,
    },
  });
}

/** The typed library. Its declarations refer to zod's, so zod stays a package of its own. */
export async function core() {
  await build({
    ...SHARED,
    plugins: [withoutSatelliteWasm, onlyInputsOf('core')],
    build: {
      ...NOTICES,
      lib: { entry: 'src-core/index.ts', formats: ['es'], fileName: 'index' },
      target: 'node20',
      outDir: 'dist/core',
      minify: false,
      reportCompressedSize: false,
      rolldownOptions: { external: ['zod'] },
    },
  });
  const compiler = fromRoot('node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [compiler, '-p', fromRoot('src-core/tsconfig.library.json')], {
    stdio: 'inherit',
  });
}
