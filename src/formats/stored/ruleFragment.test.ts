import fc from 'fast-check';
import { expect, test } from 'vitest';
import '../../testing/oracles';
import { Random } from '../../core/random';
import { packed } from './packedText';
import { fromRuleFragment, toRuleFragment } from './ruleFragment';

test('a rule comes out of a link as it went in', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      expect(toRuleFragment(text)).toMatch(/^rule1\.[\w-]+$/);
      expect(fromRuleFragment(toRuleFragment(text))).toBe(text);
    }),
  );
});

test('a link of version 1 opens for ever', () => {
  expect(fromRuleFragment('rule1.eJxLrSjILypRSElNSyzNKVHQ0FSwtVOorrVW0NdXyDu8EgCsuQp_')).toBe(
    'export default () => {}; // né',
  );
});

test('a rule that is cut short anywhere, too long or from a later version is refused', () => {
  const whole = toRuleFragment('export default ({ moves }) => [...moves].find(({ gain }) => gain > 0)');
  for (let end = 'rule1.'.length; end < whole.length; end++)
    expect(() => fromRuleFragment(whole.slice(0, end))).toThrow('damaged or cut short');
  expect(() => fromRuleFragment(whole.replace('rule1', 'rule2'))).toThrow('another version');
  expect(() => fromRuleFragment(`rule1.${packed(' '.repeat(1e6))}`)).toThrow('too long');
});

test('a long rule gets no link', () => {
  const random = new Random(1);
  expect(toRuleFragment(Array.from({ length: 5000 }, () => random.next()).join())).toBeUndefined();
});
