import { afterEach, expect, test, vi } from 'vitest';
import { scoreOf } from '../../../core/order';
import { tripVote } from '../../../datasets/votes';
import { bruteOptimum } from '../../../testing/oracles';
import { work } from '../../../testing/workers';
import { startRuns } from '../../playback/runs';
import { queryOf } from '../../playback/address';
import { seek } from '../../playback/clock';
import { chooseData, openQuery } from '../../store/navigation';
import { resetStore, store } from '../../store/store';
import { showView } from '../views';
import { lessons } from './catalogue';
import { strongestCycle } from './course/ways';
import { Facts } from './facts';
import { lit, say } from './lesson';
import { lessonCommands } from './pages';
import { lightOf, litPhrase, readyPart, shownPage } from './slide';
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

test('the pages of the first release keep their numbers', () => {
  const released = {
    matrix: ['Who sells', 'The diagonal', 'Another order', 'The whole economy', 'supply chain'],
    move: ['Add up', 'Only the pairs', 'The gain', 'Every move', 'Your turn'],
    descents: ['Two ways', 'Step for step', 'its own speed', 'The verdict'],
    restarts: ['No move left', 'Another start', 'valleys', 'best of many'],
    bound: ['One of each pair', 'differences', 'The floor', 'is reached', 'usually is not'],
    proof: ['Each pair', 'Forbid', 'meets', 'Halves', 'fall short', 'fence inequality'],
    race: ['Count work', 'More work', 'The width', 'the optimum'],
    merge: ['is a path', 'fixed length', 'few corners', 'A way out'],
  };
  for (const [id, topics] of Object.entries(released))
    expect(lessons.find((lesson) => lesson.id === id).pages.map(({ title }) => title)).toEqual(
      topics.map((topic) => expect.stringContaining(topic)),
    );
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
