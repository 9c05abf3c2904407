import type { Item } from '../../../core/matrix';
import { count, countItems, grouped } from '../../../core/words';
import type { Facts } from './facts';
import type { Lesson } from './lesson';

/** The pairs that greedy's first move turns round. */
function turnedPairs(facts: Facts): [Item, Item][] {
  const { from, passed } = facts.firstMove('greedy');
  return passed.map(({ item }) => [facts.run('greedy').trace.start[from], item]);
}

export const moveLesson: Lesson = {
  id: 'move',
  title: 'One move and its gain',
  summary: 'Take one item out, put it back elsewhere, and work out the gain on paper.',
  pages: [
    {
      title: 'Add up the orange cells',
      view: 'watch',
      data: 'five',
      params: { method: 'greedy' },
      text: (facts) =>
        `Five trades sell to one another. Add the numbers below the diagonal, and you should get ${facts.amount(facts.startScore)}. A move takes one trade out of the order and puts it back somewhere else. Which move would help most?`,
    },
    {
      title: 'Only the pairs that it passes matter',
      view: 'watch',
      data: 'five',
      params: { method: 'greedy' },
      pairs: turnedPairs,
      text(facts) {
        const { mover, way, passed } = facts.firstMove('greedy');
        return `Suppose that ${mover} moves ${way}. All other pairs keep their order, so only the ${count(2 * passed.length, 'outlined cell')} will change sides: the orange ones turn blue, and the blue ones orange.`;
      },
    },
    {
      title: 'The gain is a short sum',
      view: 'watch',
      data: 'five',
      params: { method: 'greedy' },
      step: 1,
      motion: 'move',
      pairs: turnedPairs,
      text(facts) {
        const { from, to, gain } = facts.firstMove('greedy');
        const terms = turnedPairs(facts)
          .map(([mover, other]) => (to < from ? [mover, other] : [other, mover]))
          .map(
            ([ahead, behind]) =>
              `(${grouped(facts.flow(ahead, behind))}\u00a0−\u00a0${grouped(facts.flow(behind, ahead))})`,
          );
        return `For each trade passed, take the cell that turned blue less the cell that turned orange: ${terms.join(' + ')} = ${grouped(gain)}. That is the move’s gain, and the score falls by just that much, from ${facts.amount(facts.startScore)} to ${facts.amount(facts.startScore - gain)}.`;
      },
    },
    {
      title: 'Every move at once',
      view: 'watch',
      data: 'five',
      params: { method: 'greedy', panel: 'why' },
      text(facts) {
        const { n } = facts.table.matrix;
        return `With ${countItems(facts.table, n)} there are ${grouped((n - 1) ** 2)} different moves. The small map gives the gain of each: its row is where the trade is taken from, and its column where it lands. At the start, ${grouped(facts.improvingAtStart)} of them gain. Step forward, and watch them run out.`;
      },
    },
    {
      title: 'Your turn',
      view: 'solve',
      data: 'five',
      text: (facts) =>
        `Drag a trade to a new place, and check its gain before you drop it. Greedy descent gets from ${facts.amount(facts.startScore)} to ${facts.amount(facts.end('greedy').score)}. Can you do better?`,
    },
  ],
};
