import { expect, test } from 'vitest';
import { fileName } from './fileName';

test.each([
  [['U.S. economy, 1985', 'step 20'], 'us-economy-1985-step-20.svg'],
  [['../<b>Größe</b>\u0000: 産業'], 'b-größe-b-産業.svg'],
  [['x'.repeat(500), 'order'], `${'x'.repeat(40)}-order.svg`],
  [['???', ''], 'matrix.svg'],
])('%j is saved as %s', (phrases, name) => expect(fileName(phrases, 'svg')).toBe(name));
