import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { layersRule } from './scripts/layers-rule.js';

/** The folders of the core, lowest first. Each imports only from the rows above it here, not from its own. */
const LAYERS = [
  ['base'],
  ['units'],
  ['fields', 'kernels'],
  ['numerics'],
  ['scenario'],
  ['array', 'orbits'],
  ['atmosphere', 'link'],
  ['weather', 'combiners'],
  ['metrics'],
  ['budget'],
  ['planning'],
  ['engine'],
  ['analysis', 'replay', 'result-files', 'cluster'],
  ['study'],
];

const forbidImports = (...patterns) => ({
  '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
});

const IMPURE = [
  { object: 'Math', property: 'random', message: 'Draw from a seeded stream.' },
  { object: 'Date', property: 'now', message: 'The core has no clock.' },
];

/** JavaScript engines may round these differently, which would change a result's last bits. */
const ENGINE_DEPENDENT =
  'sin cos tan asin acos atan atan2 sinh cosh tanh exp expm1 log log1p log2 log10 pow cbrt hypot'
    .split(' ')
    .map((property) => ({ object: 'Math', property, message: 'Use numerics/math.ts.' }));

/** The only parts of the core that may use them. No realization depends on these files' last bits. */
const MAY_USE_MATH = [
  // AssemblyScript compiles its own Math into the kernels, and the plain kernels are the tests' reference.
  'kernels/{assembly,plain}/**',
  // These read and write text, and lie below numerics.
  'units/**',
  'base/tables/numbers.ts',
  // These only decide how to read a file, and what to warn of.
  'array/import/{choose-frame,plausibility}.ts',
  'array/layout-warnings.ts',
  // The astronomy packages use them too. A pass rounds its directions, and stores them for its runs.
  'orbits/direction.ts',
  // These summarize finished results.
  'analysis/acquisition.ts',
  'study/{measure,search/optimum}.ts',
];

const POWERS = {
  // A square, and a whole power of 2 or of 1024, is exact everywhere.
  selector: 'BinaryExpression[operator="**"]:not([right.value=2]):not([left.value=2]):not([left.value=1024])',
  message: 'Use pow from numerics/math.ts.',
};

/** The collector never frees a workspace. `Simulation` and `assemble` make one of their own if given none. */
const LEAKS = [
  'NewExpression[callee.name="Workspace"]',
  'NewExpression[callee.name="Simulation"][arguments.length<2]',
  'CallExpression[callee.name="assemble"][arguments.length<3]',
].map((selector) => ({ selector, message: 'This leaks a workspace. Borrow one from withWorkspace.' }));

/** The only files that may make a workspace themselves. */
const OWN_WORKSPACES = [
  // These release theirs.
  'src-core/{kernels/workspace,atmosphere/phase-file}.ts',
  'src-main/runner/worker.ts',
  // These keep one, of a fixed size, for as long as the thread lives.
  'src-core/{numerics/math,study/search/optimum}.ts',
  // Its default serves tests and benchmarks.
  'src-core/engine/assemble.ts',
];

const SOURCE = ['src-core/**', 'src-main/**', 'src-renderer/**'];
const MATH_FILES = MAY_USE_MATH.map((files) => `src-core/${files}`);
const forbidSyntax = (...kinds) => ({ 'no-restricted-syntax': ['error', ...kinds] });

export default defineConfig(
  { ignores: ['.dev/', 'dist/', 'release/', 'src-core/kernels/binaries.js'] },
  js.configs.recommended,
  ts.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  { rules: { eqeqeq: ['error', 'smart'] } },
  { files: ['**/*.js', '**/*.mjs', '**/*.cjs'], languageOptions: { globals: globals.node } },
  {
    files: ['src-core/**'],
    plugins: { core: { rules: { layers: layersRule(LAYERS) } } },
    rules: {
      'core/layers': 'error',
      ...forbidImports({ regex: '^(node:|#main|#renderer|electron$|vue$)|src-(main|renderer)' }),
      'no-restricted-globals': ['error', 'process', 'window', 'document', 'self', 'fetch', 'performance'],
      'no-restricted-properties': ['error', ...IMPURE],
    },
  },
  { files: SOURCE, ignores: OWN_WORKSPACES, rules: forbidSyntax(...LEAKS) },
  {
    files: ['src-core/**'],
    ignores: MATH_FILES,
    rules: { 'no-restricted-properties': ['error', ...IMPURE, ...ENGINE_DEPENDENT], ...forbidSyntax(POWERS) },
  },
  // A rule's later options replace its earlier ones, so files under both bans need them together.
  {
    files: ['src-core/**'],
    ignores: [...MATH_FILES, ...OWN_WORKSPACES],
    rules: forbidSyntax(POWERS, ...LEAKS),
  },
  { files: ['src-main/**'], rules: forbidImports({ regex: '^#renderer|src-renderer' }) },
  {
    files: ['src-renderer/**'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: ts.parser } },
    rules: {
      ...forbidImports(
        { regex: '^(node:|electron$|#main/(?!api/))|src-main' },
        { regex: '^#main/api/', allowTypeImports: true },
      ),
      'vue/no-v-html': 'error',
      'vue/require-default-prop': 'off',
      'no-undef': 'off',
    },
  },
);
