import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildMatrix } from '../../core/matrix';
import { withoutPause } from '../../core/slices';
import { SHADES } from '../palette';
import { GREY, shadingOf } from '../shading';
import { discScaleInSlices, SMALL } from './discScale';
import { heaviestOf } from './heaviest';
import { litBy } from './light';

const matrices = fc
  .tuple(fc.integer({ min: 2, max: 30 }), fc.func(fc.nat(9)), fc.constantFrom(1, 4))
  .map(([n, digit, power]) => buildMatrix(n, (a, b) => digit(a * n + b) ** power));
const offDiagonal = ({ n, flows }) =>
  Array.from(flows, (size, at) => ({ from: Math.floor(at / n), to: at % n, size })).filter(
    ({ from, to }) => from !== to,
  );
const check = (holds) => fc.assert(fc.property(matrices, holds), { seed: 1, numRuns: 25 });

test('the heaviest flows are those that a sort finds', () =>
  check((matrix) => {
    const sizes = offDiagonal(matrix).flatMap(({ size }) => size || []);
    const found = withoutPause(heaviestOf(matrix.n, (a, b) => matrix.flows[a * matrix.n + b], 20));
    expect(found.flows.map(({ size }) => size)).toEqual(sizes.toSorted((a, b) => b - a).slice(0, 20));
    expect([found.count, found.total]).toEqual([sizes.length, sizes.reduce((sum, size) => sum + size, 0)]);
  }));

test('only the larger cell of a pair has colour, and both have the same grey, unless numbers are printed', () =>
  check((matrix) => {
    const { n, flows } = matrix;
    const { shades } = shadingOf(matrix, 'flows');
    const wrong = offDiagonal(matrix).filter(({ from, to, size }) => {
      const [shade, mirror] = [shades[from * n + to], shades[to * n + from]];
      const unavoidable = n > 12 ? Math.min(size, flows[to * n + from]) : 0;
      const [grey, mirrorGrey] = [shade, mirror].map((value) => Math.floor(value / GREY));
      return shade % SHADES > 0 !== size > unavoidable || grey !== mirrorGrey || grey > 0 !== unavoidable > 0;
    });
    expect(wrong).toEqual([]);
  }));

test('every flow has a disc whose area is in proportion to it', () =>
  check((matrix) => {
    const { radius, large, shades } = withoutPause(discScaleInSlices(matrix, 'flows'));
    const wrong = offDiagonal(matrix).filter(({ from, to, size }) => {
      const own = large.find((disc) => disc.from === from && disc.to === to);
      const drawn = own ? radius(own.size) : ((shades[from * matrix.n + to] % SHADES) / (SHADES - 1)) * SMALL;
      return !(Math.abs(drawn - radius(1) * Math.sqrt(size)) < 0.003);
    });
    expect(wrong).toEqual([]);
  }));

test('a light takes in all that it names, and nothing else', () => {
  const places = Float64Array.of(2, 0, 1);
  const lit = (light) =>
    ['01', '02', '10', '12', '20', '21'].filter(([a, b]) => litBy(light, places)(Number(a), Number(b)));
  expect(lit({ part: 'backward' })).toEqual(['01', '02', '21']);
  expect(lit({ part: 'forward' })).toEqual(['10', '12', '20']);
  expect(lit({ part: 'diagonal' })).toEqual([]);
  expect(lit({ rows: [1], flows: [[2, 1]] })).toEqual(['10', '12', '21']);
  expect(lit({ columns: [2] })).toEqual(['02', '12']);
});
