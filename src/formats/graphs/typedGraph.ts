import { notesOf, type Draft, type Entries } from '../draft/draft';
import { ItemIndex } from '../draft/itemIndex';
import { dataLines, firstLines, refuseLine, type Line } from '../text/lines';
import { quoted, someOf } from '../text/phrases';
import type { ReadOptions } from '../reading';
import { sampleOf, statementsOf } from '../text/statements';

const ARROW = /--?>|=>|→/;
const NUMBER = String.raw`(-?\d{1,30}(?:\.\d{1,30})?)`;
const MARKED_WEIGHT = new RegExp(String.raw`(?:: ?|[[(])${NUMBER}[\])]?$`);
const BARE_WEIGHT = new RegExp(String.raw`(?<=[^\s>→])\s{1,20}${NUMBER}$`);

/** The items are known only once every arc has been seen, so the arcs are gone through once beforehand. */
function graphOf(index: ItemIndex, entries: Entries, guess: string, options: ReadOptions): Draft {
  let amounts = false;
  entries((_from, _to, weight) => (amounts ||= weight !== '1'));
  return {
    subject: amounts ? 'plain' : 'graph',
    labels: index.labels,
    notes: notesOf({ guesses: [guess] }),
    options,
    entries,
  };
}

/** Arcs as on a blackboard: "a → b", "a -> b -> c" or "a -> b: 3". */
export function readArrows(text: string, { weighted = true }: ReadOptions): Draft | undefined {
  const sample = sampleOf(text, (statement) => ARROW.test(statement));
  if (!sample) return undefined;
  // In "Team 1 -> Team 2" the last number is part of a name.
  const bare = !sample.some((arc) => BARE_WEIGHT.test(arc.text.split(ARROW, 1)[0].trim()));
  const index = new ItemIndex();
  const alone = new Set<string>();
  const entries: Entries = (add) => {
    for (const { line, text: statement, amount = '1' } of statementsOf(text)) {
      const found =
        ARROW.test(statement) && (MARKED_WEIGHT.exec(statement) ?? (bare && BARE_WEIGHT.exec(statement)));
      const names = (found ? statement.slice(0, found.index) : statement).split(ARROW);
      const items = names.map((name) =>
        index.itemOf(name.trim() || refuseLine(line, 'an arrow lacks a name at one end'), line.number),
      );
      if (items.length === 1) alone.add(statement);
      items.slice(1).forEach((item, k) => add(items[k], item, !weighted ? '1' : found ? found[1] : amount));
    }
  };
  const draft = graphOf(
    index,
    entries,
    'Each arrow is an arc. A number after it is its weight, which is otherwise 1.',
    { weighted },
  );
  if (alone.size > 0)
    draft.notes.notices.push(`A name with no arrow is an item: ${someOf([...alone], quoted)}.`);
  return draft;
}

function successorsOn({ text }: Line): string[] | undefined {
  const [opening, node] = /^([^\s:,;]+) ?:(?=\s|$)/.exec(text) ?? [];
  return opening && node ? [node, ...(text.slice(opening.length).match(/[^\s,]+/g) ?? [])] : undefined;
}

/** Adjacency lists: "a: b c" has arcs from a to b and to c. */
export function readSuccessors(text: string): Draft | undefined {
  const sample = firstLines(text.slice(0, 2 ** 16), 30, dataLines).map(successorsOn);
  // The rows of a matrix repeat their numbers, and counted ballots their counts.
  if (!sample.every((names) => names !== undefined && new Set(names).size === names.length)) return undefined;
  const nodes = new Set(sample.map((names) => names?.[0]));
  if (nodes.size < sample.length || !sample.some((names) => names?.slice(1).some((name) => nodes.has(name))))
    return undefined;
  const index = new ItemIndex();
  const entries: Entries = (add) => {
    for (const line of dataLines(text)) {
      const names = successorsOn(line) ?? refuseLine(line, 'expected a node and its successors, as "a: b c"');
      const [node, ...successors] = names.map((name) => index.itemOf(name, line.number));
      for (const successor of successors) add(node, successor, '1');
    }
  };
  return graphOf(index, entries, 'Each line names a node, and then the nodes that its arcs go to.', {});
}
