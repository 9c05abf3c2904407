import type { Item } from '../../core/matrix';
import { notesOf, type Draft } from './draft';
import { refuseLine, type Line } from '../text/lines';
import { counted, quoted } from '../text/phrases';
import type { ReadOptions } from '../reading';

export interface Ballot {
  readonly line: Line;
  readonly voters: number;
  /** Best first. The items of one tier are tied. */
  readonly tiers: readonly (readonly Item[])[];
}

/** Entry a, b counts the voters who put a strictly above b. With `decimals`, ballots give their voters in units of the last one. */
export function countBallots(
  labels: readonly string[],
  ballots: Iterable<Ballot>,
  { unranked = 'ignored' }: ReadOptions,
  decimals = 0,
): Draft & { voters: number } {
  const n = labels.length;
  const wins = new Float64Array(n * n);
  // With the unranked last, an item beats all but those that its ballot puts above or beside it.
  const mentions = new Float64Array(n);
  const lastSeen = new Int32Array(n).fill(-1);
  let [cast, total, partial] = [0, 0, 0];
  for (const { line, voters, tiers } of ballots) {
    const ranked = tiers.flat();
    if (!Number.isSafeInteger(total + voters)) refuseLine(line, 'there are too many voters to count');
    let end = 0;
    for (const tier of tiers) {
      end += tier.length;
      for (const item of tier) {
        if (lastSeen[item] === cast) refuseLine(line, `${quoted(labels[item])} is ranked twice`);
        lastSeen[item] = cast;
        if (unranked === 'last') {
          mentions[item] += voters;
          for (let k = 0; k < end; k++) wins[item * n + ranked[k]] -= voters;
        } else for (let k = end; k < ranked.length; k++) wins[item * n + ranked[k]] += voters;
      }
    }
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
