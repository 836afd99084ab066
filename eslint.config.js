import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The layers of `packages/data/src`. Each imports values only from those before it. */
const layers = ['errors', 'fields', 'query', 'store', 'querier', 'scope', 'operations', 'live', 'model', 'bindings'];

const noBuiltins = {
  regex: `^(node:.*|${builtinModules.join('|')})$`,
  message: 'The packages run in browsers: only cli/ may use Node built-ins.',
};

const publicDataOnly = {
  regex: '^(\\.\\./)+(packages/)?data/(src|dist)/',
  message: 'Import the public exports of @rxrepo/data.',
};

function restrictImports(files, ...patterns) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

function restrictLayer(layer, position) {
  // The package's entry point comes after every layer.
  const later = [...layers.slice(position + 1).map((name) => `${name}/`), 'index\\.js$'].join('|');
  const isFile = layer === 'errors';
  return restrictImports([`packages/data/src/${layer}${isFile ? '.ts' : '/**'}`], noBuiltins, {
    regex: `^(${isFile ? '\\./' : '(\\.\\./)+'}(${later})|@rxrepo/)`,
    allowTypeImports: true,
    message: `A layer imports values only from those before it: ${layers.join(', ')}.`,
  });
}

const unsafeRules = Object.keys(ts.plugin.rules).filter((name) => name.startsWith('no-unsafe-'));

export default defineConfig(
  globalIgnores(['**/dist/', '**/coverage/', 'docs/api/', 'examples/bench/results/', '**/__generated__/']),
  js.configs.recommended,
  ts.configs.recommendedTypeChecked,
  {
    languageOptions: { parserOptions: { project: 'tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': ['error', { ignoreVoid: true }],
      // Operations are Observables that can also be awaited, so they may stand where a plain Observable is expected.
      '@typescript-eslint/no-misused-promises': ['error', { checksVoidReturn: false }],
      // `import { type A }` would survive compilation as an import for side effects, across layers too.
      '@typescript-eslint/no-import-type-side-effects': 'error',
      // Namespaces may merge types into a class, as in `Querier.Request`, but hold no values.
      '@typescript-eslint/no-namespace': 'off',
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'TSModuleDeclaration[declare!=true] > TSModuleBlock > ExportNamedDeclaration > :matches(VariableDeclaration, FunctionDeclaration, ClassDeclaration, TSEnumDeclaration)',
          message: 'A namespace holds types only.',
        },
      ],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  restrictImports(['packages/data/src/**'], noBuiltins),
  layers.map(restrictLayer),
  restrictImports(['packages/querier/src/**'], noBuiltins, publicDataOnly),
  restrictImports(['packages/querier/src/cli/**'], publicDataOnly),
  { files: ['**/*.legacy.test.ts'], languageOptions: { parserOptions: { project: 'tsconfig.legacy.json' } } },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    // The peers' types are there only after a run of the benchmark, and the verdict must not depend on that.
    files: ['examples/bench/peers/{mst,urql}.mjs'],
    rules: { '@typescript-eslint/unbound-method': 'off' },
  },
  {
    // Relay's compiler reads these tags. The file is never run.
    files: ['examples/bench/peers/relay/*.js'],
    languageOptions: { globals: { graphql: 'readonly' } },
    rules: { '@typescript-eslint/no-unused-expressions': ['error', { allowTaggedTemplates: true }] },
  },
  {
    // Tests and plain JavaScript carry no annotations.
    files: ['**/test/**/*.{ts,tsx}', '**/*.{test,test-d}.{ts,tsx}', '**/*.{js,mjs,cjs}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
      ...Object.fromEntries(unsafeRules.map((name) => [`@typescript-eslint/${name}`, 'off'])),
    },
  },
);
