import { expect, test } from 'vitest';
import { withChoice } from './readOptions';

const own = { sheet: 'One', block: 'B2:D4', drop: [1], transpose: true };

test('a choice takes back those that it makes meaningless', () => {
  expect(withChoice(own, { sheet: 'Two' })).toStrictEqual({ sheet: 'Two', transpose: true });
  expect(withChoice(own, { decimalMark: ',' })).toStrictEqual({ ...own, decimalMark: ',' });
});

test('an option can be handed back to the guess', () => {
  expect(withChoice(own, { block: undefined })).toStrictEqual({ sheet: 'One', transpose: true });
});
