import { submatrix, type Matrix } from '../../core/matrix';
import type { Order } from '../../core/order';
import type { Meter } from '../meter';

/**
 * A quick lower bound on net flows, for tables too large for the relaxation to get far. Every order runs some
 * arc of a directed triangle backward, so it pays at least the triangle's lightest arc. Take that much off all
 * three arcs, and look for the next. Yields the sum so far now and then.
 */
export function* packTriangles(net: Matrix, guide: Order, meter: Meter): Generator<number, void> {
  const { n, flows: left } = submatrix(net, guide);
  let packed = 0;
  let reported = meter.mems;
  // A short backward arc lies on few triangles, so it chooses first.
  for (let span = 2; span < n && !meter.spent; span++) {
    for (let a = 0, c = span; c < n; a++, c++) {
      let b = a + 1;
      for (; b < c && left[c * n + a] > 0; b++) {
        if (left[a * n + b] === 0) continue;
        const lightest = Math.min(left[a * n + b], left[b * n + c], left[c * n + a]);
        left[a * n + b] -= lightest;
        left[b * n + c] -= lightest;
        left[c * n + a] -= lightest;
        packed += lightest;
      }
      meter.mems += 3 * (b - a);
    }
    if (meter.mems - reported < 1e8) continue;
    yield packed;
    reported = meter.mems;
  }
  yield packed;
}
