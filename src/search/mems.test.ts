// Every typed array made during a search is wrapped in a counting proxy, so none can escape the count.
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import * as matrices from '../core/matrix';
import { Random } from '../core/random';
import { plainScan } from '../core/scan';
import { anyMatrix } from '../testing/oracles';
import { methodIds } from './methods';
import { SearchState } from './searchState';
import { search } from './search';

let touched = 0;

const isIndex = (key) => typeof key === 'string' && /^-?\d+$/.test(key);
const targets = new WeakMap();

/** The mems of each built-in that works on a whole array. Any other is an error, until it is priced here. */
const bulkMems = {
  subarray: () => 0,
  slice: (_array, result) => 2 * result.length,
  fill: (array) => array.length,
  forEach: (array) => array.length,
  set: (_array, _result, source) => 2 * source.length,
};

function counted(array) {
  const proxy = new Proxy(array, {
    get(_, key) {
      if (isIndex(key)) touched++;
      if (typeof array[key] !== 'function') return array[key];
      return (...args) => {
        const result = array[key](...args.map((arg) => targets.get(arg) ?? arg));
        touched += bulkMems[key](array, result, ...args);
        return ArrayBuffer.isView(result) ? counted(result) : result;
      };
    },
    set(_, key, value) {
      touched++;
      array[key] = value;
      return true;
    },
  });
  targets.set(proxy, array);
  return proxy;
}

/** Gives a function a flat price, whatever it touches. */
function price(owner, name, mems) {
  const original = owner[name];
  const priced = function (...args) {
    const before = touched;
    const result = original.apply(this, args);
    touched = before + mems;
    return result;
  };
  vi.spyOn(owner, name).mockImplementation(priced);
}

function instrument() {
  for (const name of ['Uint8Array', 'Uint16Array', 'Int16Array', 'Int32Array', 'Uint32Array', 'Float64Array'])
    vi.stubGlobal(
      name,
      new Proxy(globalThis[name], { construct: (Type, args) => counted(new Type(...args)) }),
    );
  price(SearchState.prototype, 'offer', 0);
  price(Random.prototype, 'next', 4);
  // No bound is ever reached, so that small cases run through all their phases.
  vi.spyOn(matrices, 'pairwiseBound').mockReturnValue(-Infinity);
}

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test.each(methodIds)('%s counts each read and write of an array', (method) => {
  const cases = fc.sample(anyMatrix(12), 10);
  cases.push(matrices.buildMatrix(35, (a, b) => (a * a * 7 + a * b * 13 + b) % 23));
  instrument();
  for (const [seed, { n, flows }] of cases.filter(({ n }) => n > 1).entries()) {
    const matrix = { n, flows: counted(flows) };
    // The scan makes its own Δ on first use.
    plainScan(matrix, new Int32Array(n));
    const reports = search(matrix, { method, seed, mems: 5000 * n, simd: false });
    reports.next();
    touched = 0;
    for (let done = false; !done;) {
      const report = reports.next();
      expect(report.value.mems).toBe(touched);
      done = report.done;
    }
    expect(touched).toBeGreaterThanOrEqual(5000 * n);
    vi.clearAllMocks();
  }
});
