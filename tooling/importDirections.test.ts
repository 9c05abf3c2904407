import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['core', "export * from '../search/searchState';", false],
  ['core', "export * from 'd3-array';", false],
  ['search', "export * from '../core/move';", true],
  ['search', "export * from '../proof/prove';", false],
  ['proof', "export * from '../library/verdict';", false],
  ['library', "export * from 'node:fs';", false],
  ['charts', "export * from '../state/store';", false],
  ['charts', "export * from 'react';", false],
  ['formats', "export * from 'node:fs';", false],
  ['cli', "await import('../state/store');", false],
  ['ui', "export { descend } from '../core/descent';", false],
  ['ui', "export { grouped } from '../core/words';", true],
  ['ui', "export { prove } from '../proof/prove';", false],
  ['ui', "export type { Move } from '../core/move';", true],
  ['state/store', "export * from '../playback/runs';", false],
  ['state/features/lab', "export * from '../solve/attempt';", false],
  ['state/features/lab', "export * from '../../playback/runs';", true],
])('in %s/, whether %s is allowed: %s', async (folder, code, allowed) => {
  const [{ messages }] = await eslint.lintText(code, { filePath: `src/${folder}/trial.ts` });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(
    allowed ? [] : [expect.stringContaining('no-restricted')],
  );
});

test('an import that closes a cycle is refused', async () => {
  const code = "import { scoreOf } from './order';\nexport const again = scoreOf;";
  const [{ messages }] = await eslint.lintText(code, { filePath: 'src/core/random.ts' });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(['import-x/no-cycle']);
});
