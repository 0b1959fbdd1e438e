import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/test-support/**'];

/** Imports point inward: a folder may use only the layers after its own. */
const LAYERS = [
  ['cli'],
  ['lsp', 'playground'],
  ['api', 'conformance'],
  ['config'],
  ['compat', 'schema'],
  ['formats'],
  ['yini'],
  ['core'],
];

/** The only library files that may touch Node's modules; the rest also runs in a browser. */
const FILE_ACCESS = ['src/cli/**', 'src/**/file-access.ts'];

function importRules(folder, outerFolders) {
  const outward = outerFolders.map((outer) => ({
    regex: `^(\\.\\./)+${outer}(/|$)`,
    message: `Imports point inward: ${folder} must not use ${outer}.`,
  }));
  const node = { group: ['node:*'], message: "Only file access may use Node's modules." };
  const files = [`src/${folder}/**`];
  const forbid = (patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
  return [
    { files, ignores: TESTS, rules: forbid(outward) },
    { files, ignores: [...TESTS, ...FILE_ACCESS], rules: forbid([...outward, node]) },
  ];
}

export default defineConfig(
  { ignores: ['generated', 'dist', 'build', 'coverage'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    files: ['src/**/*.ts', 'tools/**/*.ts', 'editors/**/*.ts'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      eqeqeq: 'error',
    },
  },
  {
    // The library never prints unasked, never exits and reads no environment.
    files: ['src/**/*.ts'],
    ignores: ['src/cli/**', ...TESTS],
    rules: { 'no-console': 'error', 'no-restricted-globals': ['error', 'process', 'Buffer'] },
  },
  // A listener's method may declare the tokens that only its overrides need.
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] } },
  // `require` is how a synchronous function loads a heavy module only when it is needed.
  { rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['*.js', 'tests/**/*.js'],
    languageOptions: { globals: { module: 'writable', require: 'readonly' } },
  },
  { files: TESTS, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  LAYERS.flatMap((layer, depth) =>
    layer.flatMap((folder) => importRules(folder, LAYERS.slice(0, depth).flat())),
  ),
);
