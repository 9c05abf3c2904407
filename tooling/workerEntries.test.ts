import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test("no chunk of the built site imports a worker's entry", () => {
  const scripts = readdirSync('dist/assets').filter((name) => name.endsWith('.js'));
  const imports = scripts.flatMap((name) =>
    [...readFileSync(`dist/assets/${name}`, 'utf8').matchAll(/(?:from|import)\s*\(?["'`]\.\/([^"'`]+)/g)].map(
      ([, imported]) => ({ name, imported }),
    ),
  );
  const isEntry = (name) => /\.worker-[\w-]+\.js$/.test(name);
  expect(imports.filter(({ name }) => isEntry(name))).not.toEqual([]);
  expect(imports.filter(({ imported }) => isEntry(imported))).toEqual([]);
});
