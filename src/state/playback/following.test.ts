import { expect, test } from 'vitest';
import { openQuery, setParams } from '../store/navigation';
import { store } from '../store/store';
import { itemNamed } from './following';

test('a name finds its own item before one that only begins with it or holds it', () => {
  const labels = ['Crude oil', 'Oil wells', 'oil', 'Oil', 'Café'];
  const found = ['Oil', 'OIL', 'oil w', 'rude', ' cafe ', 'gas', ' '].map((text) => itemNamed(labels, text));
  expect(found).toEqual([3, 2, 1, 0, 4, undefined, undefined]);
});

test('a followed item must be one of the table on show', () => {
  openQuery('data=five&follow=5');
  expect(store.getState().notices[0].text).toMatch(/^follow=5 .* not an item from 0 to 4/);
  expect(store.getState().params.follow).toBe('none');
  openQuery('data=five&follow=0');
  expect(store.getState().params.follow).toBe(0);
  setParams({ data: 'football' });
  expect(store.getState().params.follow).toBe('none');
});
