import type { Item } from '../../core/matrix';
import { notesOf, type Draft } from './draft';
import { refuseLine, type Line } from '../text/lines';
import { counted, quoted } from '../text/phrases';
import type { ReadOptions } from '../reading';

export interface Ballot {
  readonly line: Pick<Line, 'number'>;
  readonly voters: number;
  /** Best first. The items of one tier are tied. */
  readonly tiers: readonly (readonly Item[])[];
}

interface Rules {
  /** Ballots give their voters in units of this decimal. */
  readonly decimals?: number;
  /** Ballots as they were cast may rank an item twice, and then its best rank counts. */
  readonly asCast?: boolean;
}

/** Entry a, b counts the voters who put a strictly above b. */
export function countBallots(
  labels: readonly string[],
  ballots: Iterable<Ballot>,
  { unranked = 'ignored' }: ReadOptions,
  { decimals = 0, asCast }: Rules = {},
): Draft & { voters: number } {
  const n = labels.length;
  const wins = new Float64Array(n * n);
  // With the unranked last, an item beats all but those that its ballot puts above or beside it.
  const mentions = new Float64Array(n);
  const lastSeen = new Int32Array(n).fill(-1);
  let [cast, total, partial, repeats] = [0, 0, 0, 0];
  for (const { line, voters, tiers } of ballots) {
    if (!Number.isSafeInteger(total + voters)) refuseLine(line, 'there are too many voters to count');
    const ranked: Item[] = [];
    let repeated = false;
    for (const tier of tiers) {
      const above = ranked.length;
      for (const item of tier) {
        if (lastSeen[item] !== cast) ranked.push(item);
        else repeated = asCast || refuseLine(line, `${quoted(labels[item])} is ranked twice`);
        lastSeen[item] = cast;
      }
      for (const item of ranked.slice(above))
        if (unranked === 'last') {
          mentions[item] += voters;
          for (const other of ranked) wins[item * n + other] -= voters;
        } else for (let k = 0; k < above; k++) wins[ranked[k] * n + item] += voters;
    }
    if (repeated) repeats += voters;
    cast++;
    total += voters;
    if (ranked.length < n) partial += voters;
  }
  const exponent = decimals > 0 ? `e-${decimals}` : '';
  const notes = notesOf({
    guesses: [
      `An entry counts the voters, of ${total / 10 ** decimals}, who put its row strictly above its column.`,
    ],
  });
  if (partial > 0)
    notes.guesses.push(
      `Items are unranked on ${counted(partial / 10 ** decimals, 'ballot')}. They are ${unranked === 'last' ? 'put last' : 'ignored there, not put last'}.`,
    );
  if (repeats > 0)
    notes.guesses.push(
      `An item is ranked more than once on ${counted(repeats / 10 ** decimals, 'ballot')}. Its best rank counts.`,
    );
  return {
    subject: 'ballots',
    labels,
    notes,
    voters: total / 10 ** decimals,
    options: { unranked },
    entries: (add) =>
      wins.forEach((count, cell) => {
        const item = Math.floor(cell / n);
        add(item, cell % n, String(count + mentions[item]) + exponent);
      }),
  };
}
