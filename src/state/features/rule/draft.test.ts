import { beforeEach, expect, test, vi } from 'vitest';
import { toRuleFragment } from '../../../formats/stored/ruleFragment';
import { starters } from '../../../search/rule/starters';
import { linkOf, withoutRule } from '../../playback/address';
import { ruleOf, setRule } from '../../playback/rule';
import { openQuery } from '../../store/navigation';
import { resetStore, store } from '../../store/store';
import { borrow, edit, keep, returnToOwn, runRule, textOf } from './draft';
import { feature } from './start';

const KEY = 'econ-order:rule:1';
const stored = new Map();
let onStorage;

beforeEach(() => {
  stored.clear();
  vi.stubGlobal('localStorage', {
    getItem: (key) => stored.get(key),
    setItem: (key, text) => stored.set(key, text),
  });
  vi.stubGlobal('addEventListener', (_, listener) => (onStorage = listener));
  vi.stubGlobal('removeEventListener', vi.fn());
  vi.stubGlobal('location', { href: 'http://127.0.0.1/' });
});

function visit(own, query = 'data=five&method=own') {
  resetStore();
  if (own) stored.set(KEY, own);
  openQuery(query);
  feature.start();
}
const openLink = (text) => setRule({ linked: { fragment: toRuleFragment(text) } });
const shown = () => textOf(store.getState());

test('it opens on greedy, and then on what was typed', () => {
  visit();
  expect(shown()).toBe(starters[0].text);
  edit('// mine');
  visit();
  expect([shown(), ruleOf(store.getState()).running]).toEqual(['// mine', undefined]);
});

test.each([
  ['a link', () => openLink(starters[2].text)],
  ['a starter', () => borrow({ source: 'starter', text: starters[2].text })],
])("%s, even when edited and run, replaces the user's rule only when asked", (_, bring) => {
  visit('// mine');
  runRule();
  bring();
  expect([shown(), ruleOf(store.getState()).running]).toEqual([starters[2].text, undefined]);
  edit('// changed');
  runRule();
  expect([ruleOf(store.getState()).running, stored.get(KEY)]).toEqual([{ text: '// changed' }, '// mine']);
  returnToOwn();
  expect(shown()).toBe('// mine');
  bring();
  keep(shown());
  expect(stored.get(KEY)).toBe(starters[2].text);
});

test("with nothing to lose, a change to a link's rule is stored at once", () => {
  visit();
  openLink('// homework');
  expect(stored.size).toBe(0);
  edit('// done');
  expect(stored.get(KEY)).toBe('// done');
});

test('a damaged link and full storage each give a message, and lose nothing', () => {
  visit('// mine');
  setRule({ linked: { fragment: 'rule1.AAAAAAAAAA' } });
  expect(shown()).toBe('// mine');
  localStorage.setItem = () => {
    throw new Error('full');
  };
  edit('// more');
  expect(shown()).toBe('// more');
  expect(
    store
      .getState()
      .notices.map(({ text }) => text)
      .join(),
  ).toMatch(/damaged.*cannot store/);
});

test("another tab's edit is taken over", () => {
  visit('// mine');
  onStorage({ key: KEY, newValue: '// newer' });
  expect(shown()).toBe('// newer');
});

test("the address carries the rule only while it is in use, beside the matrix's part", () => {
  visit('// mine');
  store.setState({ fragments: { five: 'table1.abc' } });
  const { address, rule } = withoutRule(new URL(linkOf(store.getState())));
  expect([address.hash, rule]).toEqual(['#table1.abc', toRuleFragment('// mine')]);
  openQuery('data=five');
  expect(new URL(linkOf(store.getState())).hash).toBe('#table1.abc');
});

test("the first Run goes to a link's step, and a later one plays from the start", () => {
  visit('// mine', 'data=five&method=own&step=2');
  runRule();
  expect(store.getState().cursor).toMatchObject({ step: 2, playing: false });
  runRule();
  expect(store.getState().cursor).toMatchObject({ step: 0, playing: true });
});
