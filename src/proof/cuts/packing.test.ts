import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matrixOfRows, netFlows } from '../../core/matrix';
import { identityOrder } from '../../core/order';
import { anyMatrix, bruteOptimum } from '../../testing/oracles';
import { Meter } from '../meter';
import { packTriangles } from './packing';

const packed = (net) => [...packTriangles(net, identityOrder(net.n), new Meter())].at(-1);

test('a lone triangle costs its lightest arc', () => {
  expect(
    packed(
      matrixOfRows([
        [0, 5, 0],
        [0, 0, 3],
        [4, 0, 0],
      ]),
    ),
  ).toBe(3);
});

test('never passes the optimum', () => {
  fc.assert(fc.property(anyMatrix().map(netFlows), (net) => packed(net) <= bruteOptimum(net)));
});
