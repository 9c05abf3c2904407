import { byNetOutflow, type Order } from '../../core/order';
import type { Table } from '../../core/table';
import { proofRounds, type ProofRound } from '../../library/rounds';
import { NOISE, type Fractional } from '../../proof/cuts/cut';
import { fenceCut, threeFence } from '../../proof/cuts/fence';
import type { ProofOptions } from '../../proof/prove';
import { relax } from '../../proof/cuts/relax';
import type { Solver } from '../../proof/cuts/solver';

/** A fractional order as the page keeps it, in a byte for each entry. */
export interface Shares {
  /** Entry `a * n + b` is how much a precedes b, in percent. Only a decided pair has 0 or 100. */
  readonly percents: Uint8Array;
  readonly undecided: number;
}

export type Round = Omit<ProofRound, 'fractional'> & Shares;

export interface Relaxed extends Shares {
  readonly value: number;
  /** The items by how much they precede, to draw it in. */
  readonly order: Order;
}

export type FenceBounds = Record<'triangles' | 'fence', Relaxed>;

export function sharesOf(fractional: Fractional = new Float32Array()): Shares {
  const percents = new Uint8Array(fractional.length);
  let undecided = 0;
  for (let i = 0; i < fractional.length; i++) {
    const share = fractional[i];
    if (share >= 1 - NOISE) percents[i] = 100;
    else if (share > NOISE) {
      percents[i] = Math.min(99, Math.max(1, Math.round(100 * share)));
      undecided++;
    }
  }
  return { percents, undecided: Math.ceil(undecided / 2) };
}

interface ProofRequest extends Omit<ProofOptions, 'solver'> {
  readonly table: Table;
  readonly lastRound?: number;
}

interface ProofCalls {
  prove(input: ProofRequest): AsyncIterable<Round>;
  fence(input: undefined): AsyncIterable<FenceBounds>;
}

export function proofCalls(load: () => Promise<Solver>): ProofCalls {
  let loading: Promise<Solver> | undefined;
  const solver = (): Promise<Solver> =>
    (loading ??= load().catch((cause: unknown) => {
      throw new Error('The solver did not load. The network may be down, or the site updated', { cause });
    }));

  return {
    async *prove({ table, lastRound = Infinity, ...options }) {
      for await (const { fractional, ...round } of proofRounds(table, { ...options, solver })) {
        yield { ...round, ...sharesOf(fractional) };
        if (round.round >= lastRound) return;
      }
    },

    async *fence() {
      const highs = await solver();
      const [triangles, fence] = [[], [fenceCut]].map((cuts) => {
        const { value, fractional } = relax(threeFence, highs, cuts);
        const order = byNetOutflow({ n: threeFence.n, flows: Float64Array.from(fractional) });
        // The solver's last digits are noise.
        return { value: Number(value.toFixed(6)), order, ...sharesOf(fractional) };
      });
      yield { triangles, fence };
    },
  };
}
