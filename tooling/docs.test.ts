import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { inputOptions } from '../src/cli/inputOptions';
import { examples, exampleOf } from '../src/datasets/examples';
import { lessons } from '../src/state/app/lessons/catalogue';
import { readLink } from '../src/state/link/codec';
import { paramNames } from '../src/state/link/params';
import { OLDEST_BROWSERS } from './oldestBrowsers';

const pages = [
  'README.md',
  ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
const textOf = (page) => readFileSync(page, 'utf8');
const linksOf = (page) => [...textOf(page).matchAll(/\]\(([^)]+)\)/g)].map(([, target]) => target);
const anchorsOf = (page) =>
  [...textOf(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link between the docs leads somewhere, and the README lists every page', () => {
  for (const page of pages)
    for (const link of linksOf(page).filter((target) => !target.startsWith('http'))) {
      const [path, anchor] = link.split('#');
      const target = path ? join(dirname(page), path) : page;
      expect(existsSync(target), `${link} in ${page}`).toBe(true);
      if (anchor) expect(anchorsOf(target), `${link} in ${page}`).toContain(anchor);
    }
  expect(linksOf('README.md')).toEqual(expect.arrayContaining(pages.slice(1)));
});

test('the links of the teacher’s guide open with no correction', () => {
  const links = linksOf('docs/teaching.md').filter((target) => target.startsWith('http://localhost'));
  expect(links.length).toBeGreaterThanOrEqual(10);
  for (const { search, searchParams } of links.map((link) => new URL(link))) {
    const { params, corrections } = readLink(search, lessons);
    expect(corrections, search).toEqual([]);
    expect(paramNames, search).toEqual(expect.arrayContaining([...searchParams.keys()]));
    if (params.data) expect(exampleOf(params.data), search).toBeDefined();
  }
});

test('the lectures link to every lesson', () => {
  const linked = linksOf('docs/teaching.md').map((link) => /[?&]lesson=(\w+)&present/.exec(link)?.[1]);
  expect(linked.filter(Boolean)).toEqual(lessons.map(({ id }) => id));
});

test('the oldest browsers are those that the page names', () => {
  expect(textOf('docs/hosting.md').replaceAll('\n', ' ')).toContain(OLDEST_BROWSERS);
});

test.each([
  ['docs/links.md', [...paramNames, ...examples.map(({ id }) => id)]],
  ['docs/formats.md', Object.keys(inputOptions).map((name) => `--${name}`)],
])('%s names all that it is the reference for', (page, names) => {
  expect(names.filter((name) => !new RegExp(`\`${name}[\` ]`).test(textOf(page)))).toEqual([]);
});
