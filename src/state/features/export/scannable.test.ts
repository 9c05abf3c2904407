import { expect, test } from 'vitest';
import { LONGEST_SCANNED, reachOf, whyNotScannable } from './scannable';

test.each([
  ['http://localhost:4173/', 'computer'],
  ['http://a.localhost/', 'computer'],
  ['http://127.0.0.1/', 'computer'],
  ['http://[::1]/', 'computer'],
  ['http://0.0.0.0/', 'computer'],
  ['file:///league.html', 'disk'],
  ['file://server/share/league.html', 'disk'],
  ['content://downloads/7', 'disk'],
  ['about:srcdoc', 'none'],
  ['https://localhost.example/', 'others'],
  ['https://127.example/', 'others'],
  ['http://192.168.1.20:4173/', 'others'],
])('%s has the reach "%s"', (link, reach) => expect(reachOf(link)).toBe(reach));

test('a link must be short, and carry its matrix', () => {
  const link = 'https://course.example/#'.padEnd(LONGEST_SCANNED, 'x');
  expect(whyNotScannable(link, true)).toBeUndefined();
  expect(whyNotScannable(`${link}x`, true)).toContain('421 characters');
  expect(whyNotScannable(link, false)).toContain('cannot carry');
});
