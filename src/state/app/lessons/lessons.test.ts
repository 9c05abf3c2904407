import { afterEach, expect, test, vi } from 'vitest';
import { scoreOf } from '../../../core/order';
import { tripVote } from '../../../datasets/votes';
import { bruteOptimum, bruteScore } from '../../../testing/oracles';
import { work } from '../../../testing/workers';
import { builtIns } from '../../../core/methods';
import { endOf } from '../../../core/methods/running';
import { startRuns } from '../../playback/runs';
import { queryOf } from '../../playback/address';
import { seek } from '../../playback/clock';
import { chooseData, openQuery } from '../../store/navigation';
import { resetStore, store } from '../../store/store';
import { showView } from '../views';
import { lessons } from './catalogue';
import { strongestCycle } from './course/ways';
import { Facts } from './facts';
import { isPhrase, lit, say } from './lesson';
import { lessonCommands } from './pages';
import { chosenBranch, filledIn, lightOf, litPhrase, readyPart, pointing, shownPage } from './slide';
import { shownTree } from './tree';
import { feature } from './start';
import { ordersOf, timeToTry } from './bruteForce';

vi.mock('../../playback/descentWorkers', () => import('../../../testing/descentWorkers'));

const state = store.getState;
const { next, back } = lessonCommands;

function open(query) {
  feature.start();
  openQuery(`view=learn&${query}`);
}
afterEach(resetStore);

test('released pages keep their numbers', () => {
  const released = {
    matrix: ['Who sells', 'The diagonal', 'Another order', 'The whole economy', 'supply chain'],
    move: ['Add up', 'Only the pairs', 'The gain', 'Every move', 'Your turn'],
    descents: ['Two ways', 'Step for step', 'its own speed', 'The verdict'],
    restarts: ['No move left', 'Another start', 'valleys', 'best of many'],
    ways: ['is a graph', 'Feedback', 'election', 'go round', 'Kemeny', 'every order', 'NP-hard'],
    landscape: ['a dot', 'a line', 'Basins', 'other rivers', 'More items', 'The idea'],
    escape: ['Uphill', 'Shake', 'Melt', 'the wait', 'Luck', 'your own'],
    bound: ['One of each pair', 'differences', 'The floor', 'is reached', 'usually is not'],
    proof: ['Each pair', 'Forbid', 'meets', 'Halves', 'fall short', 'fence inequality'],
    race: ['Count work', 'More work', 'The width', 'the optimum'],
    merge: ['is a path', 'fixed length', 'few corners', 'A way out'],
  };
  for (const [id, topics] of Object.entries(released))
    expect(
      lessons
        .find((lesson) => lesson.id === id)
        .pages.slice(0, topics.length)
        .map(({ title }) => title),
    ).toEqual(topics.map((topic) => expect.stringContaining(topic)));
});

test('Back undoes each click of the course, and each stop has a link that opens it', () => {
  open('lesson=matrix&data=model');
  const stop = () => ({ query: queryOf(state()), page: shownPage(state()), phrase: litPhrase(state()) });
  const stops = [];
  for (; shownPage(state()); next.run()) stops.push(stop());
  const pages = lessons.flatMap((lesson) =>
    lesson.pages.flatMap((page) => [page, page.revealed ?? []].flat()),
  );
  expect([...new Set(stops.map(({ page }) => page))]).toEqual(pages);

  for (const { query, page } of stops) {
    openQuery(query);
    expect(shownPage(state())).toBe(page);
    expect(query).toMatch(/^view=learn&lesson=\w+(&page=\d)?(&reveal=1)?&data=model$/);
  }
  while (litPhrase(state()) !== stops.at(-1).phrase) next.run();
  for (const before of stops.toReversed()) {
    expect(stop()).toEqual(before);
    back.run();
  }
  expect(state().notices).toEqual([]);
});

test('an embedded lesson gives the clicker up at both of its ends', () => {
  open('lesson=sorting&embed=1');
  expect(back.enabled(state())).toBe(false);
  while (next.enabled(state())) next.run();
  expect(queryOf(state())).toBe('view=learn&lesson=sorting&page=5&reveal=1&embed=1');
  expect(back.enabled(state())).toBe(true);
});

test('a sentence is held back until all its numbers are known, and so are those after it', () => {
  open('lesson=matrix');
  const [known, unknown] = [() => '3', (f) => f.need(undefined)];
  const ready = (text) => readyPart(state(), text);
  expect(ready(say`One is ${known}. Two? Three is ${known} or ${unknown}. Four.`)).toEqual([
    'One is ',
    known,
    '. Two?',
  ]);
  expect(ready(say`${lit(say`It is ${unknown}`, {})}. Two.`)).toEqual([]);
  expect(ready(say`One is ${known}. Two.`)).toEqual(['One is ', known, '. Two.']);
});

test('every question has an answer, and every answer a question', () => {
  for (const { title, question, revealed } of lessons.flatMap(({ pages }) => pages))
    expect(Boolean(question), title).toBe(Boolean(revealed?.answer));
});

test('the clicker lights what each phrase names, and then the answer', () => {
  open('lesson=matrix');
  const lights = [lightOf(state())];
  for (let click = 0; click < 4; click++) {
    next.run();
    lights.push(lightOf(state()));
  }
  expect(lights).toEqual([
    undefined,
    { rows: [0] },
    { columns: [0] },
    { flows: [[0, 1]] },
    { flows: [[1, 0]] },
  ]);
});

async function settle() {
  await work();
  vi.advanceTimersByTime(2000);
}

test.each([
  ['lesson=matrix&page=3', true],
  ['lesson=matrix&page=3&step=2', false],
  ['lesson=matrix&page=2', false],
  ['lesson=move&page=3', false],
  ['lesson=move&page=3&reveal=1', true],
])('the link %s plays: %s', async (query, plays) => {
  startRuns();
  open(query);
  await settle();
  expect(state().cursor.playing).toBe(plays);
});

test('a page plays again when it is opened again', async () => {
  startRuns();
  open('lesson=matrix&page=3');
  await settle();
  openQuery('view=learn&lesson=matrix&page=3');
  expect(state().cursor.playing).toBe(false);
  await settle();
  expect(state().cursor.playing).toBe(true);
});

test('a page does not play once the reader has taken over', async () => {
  startRuns();
  open('lesson=matrix&page=3');
  await work();
  seek(1);
  await settle();
  expect(state().cursor).toMatchObject({ step: 1, playing: false });
});

test('a question stops the run half-way, and its answer plays on from there', async () => {
  startRuns();
  open('lesson=descents&page=3&data=model');
  await settle();
  const { steps } = new Facts(state()).end('greedy');
  store.setState({ cursor: { ...state().cursor, step: steps - 1, time: steps - 1 } });
  expect(state().cursor).toMatchObject({ step: Math.round(steps / 2), playing: false });
  while (!state().params.reveal) next.run();
  await settle();
  expect(state().cursor).toMatchObject({ step: Math.round(steps / 2), playing: true });
});

test('leaving for the full view keeps the matrix, the start and the step', async () => {
  startRuns();
  open('lesson=move&page=3&reveal=1&step=1');
  await work();
  showView('watch');
  expect(queryOf(state())).toBe('data=five&method=greedy&pace=0.4&step=1');
});

test('choosing the other economy keeps the page at work', () => {
  open('lesson=proof&page=2');
  chooseData('model');
  expect(queryOf(state())).toBe('view=learn&lesson=proof&page=2&data=model');
});

test('the class trip has a Condorcet cycle, and greedy finds its Kemeny ranking', async () => {
  startRuns();
  open('lesson=ways&page=5');
  await work();
  const facts = new Facts(state());
  expect(
    strongestCycle(facts)
      .map(([a, b]) => facts.flow(a, b))
      .sort(),
  ).toEqual([5, 6, 7]);
  const { matrix } = tripVote();
  expect(scoreOf(matrix, facts.end('greedy').order)).toBe(bruteOptimum(matrix));
});

test('the time to try every order is rounded to its unit', () => {
  expect([5, 15, 20, 79].map((n) => `${ordersOf(n)}: ${timeToTry(n)}`.replaceAll('\u00a0', ' '))).toEqual([
    '120: a blink',
    '1 × 10^12: 22 minutes',
    '2 × 10^18: 77 years',
    '9 × 10^116: 3 × 10^100 years',
  ]);
});

test('annealing does get out of the valley that its lesson starts in', async () => {
  startRuns();
  open('lesson=escape&page=2');
  await work();
  const { matrix } = state().table;
  expect(scoreOf(matrix, state().params.start)).toBeGreaterThan(bruteOptimum(matrix));
  expect(new Facts(state()).end('annealing').score).toBe(bruteOptimum(matrix));
});

const written = (text) =>
  text
    .map((piece) => (isPhrase(piece) ? written(piece.words) : piece.call ? filledIn(state(), piece) : piece))
    .join('')
    .replace(/\s+/g, ' ');

test.each([
  ['sorting', 'Farm 5, Bakery 3, Forge 2, Mill −4, Inn −6.'],
  ['sorting&page=2', 'The Mill sells 8 to the Bakery and buys 0'],
  ['branch', 'No lower than 13. One sum bounds 24 orders.'],
  ['branch&page=2', 'Neither the Inn nor the Mill. That cuts off 48 orders.'],
  ['branch&page=4', 'With 53 to beat, 16 branches do.'],
])('the answer of lesson=%s is “%s”', (query, answer) => {
  open(`lesson=${query}&reveal=1`);
  expect(written(shownPage(state()).answer)).toContain(answer);
});

test('the table of starts holds the end of each descent', async () => {
  open('lesson=sorting&page=4&data=model&n=30');
  await work();
  const { headStarts, table } = new Facts(state());
  expect(new Set(headStarts.map(({ start }) => start.join())).size).toBe(3);
  for (const { method, start, startScore, score, steps } of headStarts) {
    expect(startScore).toBe(bruteScore(table.matrix, start));
    expect(endOf(builtIns[method].moves, { matrix: table.matrix, start })).toMatchObject({ score, steps });
  }
});

test('the arrows step through the tree to the optimum, and the link follows', () => {
  open('lesson=branch&page=3');
  const { nextSplit, previousSplit } = lessonCommands;
  const { tree, last } = shownTree(state());
  pointing.set({ picked: { tree, step: 1, node: 4 } });
  expect(chosenBranch(state())).toBe(4);
  nextSplit.run();
  expect([chosenBranch(state()), queryOf(state())]).toEqual([1, 'view=learn&lesson=branch&page=3&round=2']);
  for (let press = 0; press < 9; press++) nextSplit.run();
  previousSplit.run();
  expect(shownTree(state()).step).toBe(last - 1);
  expect(tree.steps[last].score).toBe(bruteOptimum(state().table.matrix));
});

test('the last page on branching takes any table that is small enough', () => {
  open('lesson=branch&page=5');
  chooseData('lunch');
  expect(queryOf(state())).toBe('view=learn&lesson=branch&page=5&data=lunch');
  expect(shownTree(state()).tree.steps.at(-1).score).toBe(bruteOptimum(state().table.matrix));
  chooseData('football');
  expect(shownTree(state())).toBeUndefined();
});
