import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The layers of `packages/data/src`. Each imports only from those before it. */
const layers =
  'errors fields query cache edits ingest querier scope transport read write live model functions bindings'.split(' ');

const noBuiltins = {
  regex: `^(node:.*|${builtinModules.join('|')})$`,
  message: 'The packages run in browsers: only cli/ may use Node built-ins.',
};

const publicDataOnly = {
  regex: '^(\\.\\./)+(packages/)?data/(src|dist)/',
  message: 'Import the public exports of @rxrepo/data.',
};

const noOperators = {
  regex: '^rxjs(/|$)',
  allowImportNames: ['BehaviorSubject', 'Observable', 'Subject', 'Subscription', 'firstValueFrom', 'observable'],
  allowTypeImports: true,
  message: "RxJS's operators would be in every app's bundle.",
};

const transactionsOnly = {
  regex: '/(record|edits|record-values|transaction)\\.js$',
  importNames: ['writable', 'setShown', 'setConfirmed', 'showLayers', 'Transaction'],
  allowTypeImports: true,
  message: 'Only a transaction changes records. Call transact().',
};

function restrictImports(files, ...patterns) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

function restrictLayer(layer, files, ...patterns) {
  // The package's entry point comes after every layer.
  const later = [...layers.slice(layers.indexOf(layer) + 1).map((name) => `${name}/`), 'index\\.js$'].join('|');
  const up = layer === 'errors' ? '\\./' : '(\\.\\./)+';
  const message = `A layer imports only from those before it: ${layers.join(', ')}.`;
  // The public signatures of fields, requests, queriers and scopes name `Model.Type`.
  const upward = { regex: `^(${up}(?!model/model\\.js$)(${later})|@rxrepo/)`, message };
  const modelType = { regex: `^${up}model/model\\.js$`, allowTypeImports: true, message };
  return restrictImports([`packages/data/src/${files}`], noBuiltins, noOperators, upward, modelType, ...patterns);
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
  layers.map((layer) => restrictLayer(layer, layer === 'errors' ? 'errors.ts' : `${layer}/**`, transactionsOnly)),
  restrictLayer('ingest', 'ingest/**'),
  // It holds the step that a transaction ends in: showing a record's new value on its instances.
  restrictLayer('edits', 'edits/edits.ts'),
  {
    files: ['packages/data/src/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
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
