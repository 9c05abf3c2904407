import { report } from '../report';
import { quantile } from './quantile';
import { importMatrix, scrub, waitForSteps, type Visit } from './visit';

const FRAME_MS = 1000 / 60;
const SEEKS = 600;

/** A seek must take under a frame. The very slowest tell of a busy machine, so the 99th percentile is judged. */
export async function reportSeeking(visit: Visit): Promise<void> {
  const times = await visit('', async (page) => {
    await importMatrix(page, 250);
    await waitForSteps(page, 1_000_000);
    const stop = page.getByRole('button', { name: 'Stop computing' });
    if (await stop.isVisible()) await stop.click();
    return scrub(page, SEEKS);
  });
  const [median, slow] = [quantile(times, 0.5), quantile(times, 0.99)];
  const figure = `median ${median.toFixed(1)} ms, 99th percentile ${slow.toFixed(1)} ms`;
  report('Seeking in a million steps, drawing included', figure, FRAME_MS.toFixed(1), slow < FRAME_MS);
}
