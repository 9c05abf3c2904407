import type { Page } from '@playwright/test';
import { report } from '../report';
import { quantile } from './quantile';
import { press, waitForSteps, type Visit } from './visit';

const SECONDS = 1;
const TRIALS = 5;
/** With the share of an idle page's frame rate that each must keep. */
const SIZES = [
  ['econ', 79, 90],
  ['random', 250, 90],
  ['random', 1000, 75],
] as const;
const FAST_PACES = [
  ['watch', 1000],
  ['compare', 15],
] as const;

function frameRate(page: Page): Promise<number> {
  return page.evaluate(async (ms) => {
    const begun = await new Promise<number>(requestAnimationFrame);
    let [frames, now] = [0, begun];
    for (; now - begun < ms; frames++) now = await new Promise<number>(requestAnimationFrame);
    return (1000 * frames) / (now - begun);
  }, SECONDS * 1000);
}

async function medianOf(trial: () => Promise<number>): Promise<number> {
  const results: number[] = [];
  while (results.length < TRIALS) results.push(await trial());
  return quantile(results, 0.5);
}

/** Each trial plays from the start. */
function playingRate(visit: Visit, query: string): Promise<number> {
  return visit(query, async (page) => {
    await waitForSteps(page, 1);
    return medianOf(async () => {
      await press(page, 'Play');
      const measured = await frameRate(page);
      // Fails if playback ended early, which would flatter the figure.
      await press(page, 'Pause');
      await press(page, 'Jump to start');
      return measured;
    });
  });
}

/** Playback against an idle page: at a pace at which moves slide, and at one at which the rows drift. */
export async function reportFrames(visit: Visit): Promise<void> {
  const idle = await visit('data=five', (page) => medianOf(() => frameRate(page)));
  console.log(`Idle page: ${idle.toFixed(1)} frames a second`);
  for (const draw of ['cells', 'discs', 'arcs', 'paths'])
    for (const [data, n, target] of SIZES)
      for (const [view, fast] of FAST_PACES) {
        const query = `view=${view}&draw=${draw}&data=${data}&n=${n}`;
        const shares: number[] = [];
        for (const pace of [1, fast])
          shares.push((100 * (await playingRate(visit, `${query}&pace=${pace}`))) / idle);
        const [slow, quick] = shares.map((share) => share.toFixed(0));
        const figure = `${slow}% of idle when slow, ${quick}% when fast`;
        report(`${draw} in ${view}, ${n} items`, figure, `${target}%`, Math.min(...shares) >= target);
      }
}
