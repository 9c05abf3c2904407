import { readdirSync } from 'node:fs';
import { fileURLToPath, URL } from 'node:url';
import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** The folders of src/ that each folder may import. docs/architecture.md says why. */
const mayImport = {
  core: [],
  search: ['core'],
  proof: ['core', 'search'],
  datasets: ['core'],
  formats: ['core'],
  library: ['core', 'search', 'proof', 'datasets', 'formats'],
  workers: ['core', 'search', 'proof', 'datasets', 'formats', 'library'],
  state: ['core', 'search', 'proof', 'datasets', 'formats', 'library', 'workers'],
  charts: ['core'],
  ui: ['state', 'charts'],
  cli: ['core', 'search', 'proof', 'datasets', 'formats', 'library'],
  unpack: [],
};

/** What a view may take from below the state: pure helpers, and nothing that solves or reads. */
const pureHelpers = [
  'core/(?!descent|kernel|merge|walk)',
  'datasets/examples',
  'formats/(formatNames|sheet/address)',
  'library/verdict',
  'proof/wording',
  'search/rule/(fault|starters)',
];

function importDirections(layer) {
  const others = [...Object.keys(mayImport), 'testing'];
  const barred = others.filter((other) => other !== layer && !mayImport[layer].includes(other));
  const except = layer === 'ui' ? `(?!${pureHelpers.join('|').replaceAll('/', '\\/')})` : '';
  const folders = String.raw`^(\.\.\/)+(src\/)?${except}(${barred.join('|')})(\/|$)`;
  const message = `${layer}/ may import ${mayImport[layer].join(', ') || 'no other folder'}.`;
  const patterns = [{ regex: folders, message, allowTypeImports: layer === 'ui' }];
  if (layer === 'core') patterns.push({ regex: '^[^.]', message: 'core/ imports no package.' });
  if (layer !== 'ui') patterns.push({ regex: '^react', message: 'React belongs in ui/.' });
  if (layer !== 'ui' && layer !== 'state')
    patterns.push({ regex: '^zustand', message: 'The store belongs in state/.' });
  if (layer !== 'cli') patterns.push({ regex: '^node:', message: 'Only cli/ may depend on Node.' });
  return {
    files: [`src/${layer}/**/*.{ts,tsx}`],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': [
        'error',
        { selector: `ImportExpression[source.value=/${folders}/]`, message },
        {
          selector: 'JSXOpeningElement[name.name="form"]',
          message: 'A sandboxed frame may not submit a form. Use ui/controls/Form.',
        },
      ],
    },
  };
}

/** Each folder of state/ may import those before it, and no feature may import another. */
const stateFolders = ['link', 'store', 'playback', 'features', 'app'];
const features = readdirSync(new URL('src/state/features', import.meta.url));
const stateZones = [
  ...stateFolders.slice(0, -1).map((folder, index) => ({
    target: `src/state/${folder}`,
    from: stateFolders.slice(index + 1).map((above) => `src/state/${above}`),
    message: `In state/, imports run ${stateFolders.toReversed().join(' → ')}.`,
  })),
  ...features.map((feature) => ({
    target: `src/state/features/${feature}`,
    from: 'src/state/features',
    except: [feature],
    message: 'Features meet in state/app/ or in ui/.',
  })),
];

export default defineConfig(
  { ignores: ['dist', 'bin', 'lib', '.cache', 'test-results'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    files: ['{src,tooling,bench}/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts', 'src/testing/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/ui/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  Object.keys(mayImport).map(importDirections),
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.tsx'] })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': [
        'error',
        { basePath: fileURLToPath(new URL('.', import.meta.url)), zones: stateZones },
      ],
      'import-x/no-duplicates': 'error',
    },
  },
);
