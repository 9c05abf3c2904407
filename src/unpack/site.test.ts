import { readdirSync, readFileSync } from 'node:fs';
import { parseSync } from 'vite';
import { expect, test } from 'vitest';
import { IMPORT } from './site';

test('the loader finds every import of the built site, and none runs in a circle', () => {
  const needs = new Map();
  for (const name of readdirSync('dist/assets').filter((name) => name.endsWith('.js'))) {
    const code = readFileSync(`dist/assets/${name}`, 'utf8');
    const { staticImports, staticExports, dynamicImports } = parseSync(name, code).module;
    const fixed = [...staticImports, ...staticExports.flatMap(({ entries }) => entries)].flatMap(
      ({ moduleRequest }) => moduleRequest?.value.slice(2) ?? [],
    );
    const lazy = dynamicImports.map(({ moduleRequest: { start, end } }) => code.slice(start + 3, end - 1));
    const found = [...code.matchAll(IMPORT)].map(([, , imported]) => imported);
    expect(new Set(found), name).toEqual(new Set([...fixed, ...lazy]));
    needs.set(name, fixed);
  }
  expect(needs.size).toBeGreaterThan(10);

  // A blob's address must be known before any module that imports it is made.
  for (let before; needs.size !== before;) {
    before = needs.size;
    for (const [name, needed] of needs) if (!needed.some((other) => needs.has(other))) needs.delete(name);
  }
  expect([...needs.keys()]).toEqual([]);
});
