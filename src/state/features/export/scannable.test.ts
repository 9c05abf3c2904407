import { expect, test } from 'vitest';
import { LONGEST_SCANNED, whyNotScannable } from './scannable';

test.each([
  'http://localhost:4173/',
  'http://a.localhost/',
  'http://127.0.0.1/',
  'http://[::1]/',
  'http://0.0.0.0/',
  'file:///index.html',
])('no one else can open %s', (link) => expect(whyNotScannable(link, true)).toContain('your own computer'));

test.each(['https://localhost.example/', 'https://127.example/', 'http://192.168.1.20:4173/'])(
  'a class can open %s',
  (link) => expect(whyNotScannable(link, true)).toBeUndefined(),
);

test('a link must be short, and carry its matrix', () => {
  const link = 'https://course.example/#'.padEnd(LONGEST_SCANNED, 'x');
  expect(whyNotScannable(link, true)).toBeUndefined();
  expect(whyNotScannable(`${link}x`, true)).toContain('421 characters');
  expect(whyNotScannable(link, false)).toContain('cannot carry');
});
