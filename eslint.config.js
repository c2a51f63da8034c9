import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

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
    rules: {
      ...forbidImports({ regex: '^(node:|#main|#renderer|electron$|vue$)|src-(main|renderer)' }),
      'no-restricted-globals': ['error', 'process', 'window', 'document', 'self', 'fetch', 'performance'],
      'no-restricted-properties': ['error', ...IMPURE],
    },
  },
  {
    files: ['src-core/{atmosphere,combiners,engine,link,metrics,numerics}/**'],
    rules: {
      'no-restricted-properties': ['error', ...IMPURE, ...ENGINE_DEPENDENT],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'BinaryExpression[operator="**"]:not([right.value=2]):not([left.value=2])',
          message: 'Use pow from numerics/math.ts.',
        },
      ],
    },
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
