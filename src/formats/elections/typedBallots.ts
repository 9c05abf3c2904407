import { countBallots, type Ballot } from '../draft/ballotBox';
import type { Draft } from '../draft/draft';
import { ItemIndex } from '../draft/itemIndex';
import { refuseLine } from '../text/lines';
import { quoted } from '../text/phrases';
import type { ReadOptions } from '../reading';
import { sampleOf, statementsOf, type Statement } from '../text/statements';

const isRanking = (text: string): boolean => /[^-=][>≻]/.test(text) && !text.includes('<');

/** Ballots as on a blackboard: "A>B=C", or "3: A>B" for three voters. */
export function readTypedBallots(text: string, options: ReadOptions): Draft | undefined {
  const sample = sampleOf(text, isRanking);
  if (!sample) return undefined;
  // "3 A>B" has a count, unless other names too begin with a number.
  const spaced = !sample.some((ballot) => /[>≻=~]\s*\d+\s+[^\s>≻=~*×]/.test(ballot.text));
  const before = spaced ? /^(\d+)(?:\s*[:×*]|x?\s+(?=[^\s>≻=~]))/ : /^(\d+)\s*[:×*]/;
  const serial = sample.length > 2 && sample.every(({ amount }, k) => amount === String(k + 1));
  const index = new ItemIndex();

  function ballotOf({ line, text, amount }: Statement): Ballot {
    const [count = '', voters = (!serial && amount) || '1'] =
      before.exec(text) ?? /[*×] ?(\d+)$/.exec(text) ?? [];
    if (!/^\d+$/.test(voters)) refuseLine(line, `${quoted(voters)} is not a number of voters`);
    const itemOf = (name: string): number =>
      index.itemOf(name.trim() || refuseLine(line, 'a name is missing from the ballot'), line.number);
    const ranking = text.replace(count, '').replace(/^[^>≻=~:]*: /, '');
    return {
      line,
      voters: Number(voters),
      tiers: ranking.split(/[>≻]/).map((tier) => tier.split(/[=~]/).map(itemOf)),
    };
  }
  // The items are known only once every ballot has been seen. What names none of them above the first is a title.
  const start = sample[0].line.number;
  for (const statement of statementsOf(text)) if (statement.line.number >= start) ballotOf(statement);
  const titles = new Set<number>();
  function* ballots(): Generator<Ballot, void> {
    for (const statement of statementsOf(text))
      if (statement.line.number >= start || index.labels.includes(statement.text.replace(before, '').trim()))
        yield ballotOf(statement);
      else titles.add(statement.line.number);
  }
  const draft = countBallots(index.labels, ballots(), options);
  if (titles.size > 0) draft.notes.leftOut.push(`Titles, on line ${[...titles].join(', ')}.`);
  if (serial)
    draft.notes.notices.push(
      'The numbers 1, 2, 3 beside the ballots were taken for ids. For counts, write "3: A>B".',
    );
  return draft;
}
