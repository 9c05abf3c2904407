import type { Cursor } from '../../store/store';
import { storyboard, type Shot } from './storyboard';
import { encode, type Work } from './work';

const BUDGET_BYTES = 3_800_000;
const [FEWEST_FRAMES, MOST_FRAMES] = [20, 200];

/** Gives the picture with the cursor at some place, so many milliseconds into a film. */
export type Camera = (cursor: Cursor, ms: number) => Promise<ImageData>;

/** A run as an animated GIF. Each film needs a camera of its own, since rows drift from frame to frame. */
export async function gifFile(
  length: number,
  fallAt: (step: number) => number,
  newCamera: () => Camera,
  work: Work,
): Promise<Blob> {
  async function film(shots: readonly Shot[], report: Work['report']): Promise<Blob[]> {
    const [draw, parts] = [newCamera(), [] as Blob[]];
    let [before, ms] = [undefined as Uint32Array | undefined, 0];
    for (const { cursor, delayMs } of shots) {
      const { width, height, data } = await draw(cursor, ms);
      const pixels = new Uint32Array(data.buffer);
      const last = parts.length === shots.length - 1;
      const rough = before !== undefined && !last;
      parts.push(await encode('gifFrame', { width, height, pixels, before, delayMs, last, rough }, work));
      [before, ms] = [pixels, ms + delayMs];
      report(parts.length / shots.length);
    }
    return parts;
  }

  // A short film says what a frame costs, and so how many fit the budget.
  const trial = await film(storyboard(length, FEWEST_FRAMES, fallAt), (share) => work.report(share / 5));
  const cost = trial.reduce((sum, { size }) => sum + size, 0) / trial.length;
  const frames = Math.min(MOST_FRAMES, Math.max(FEWEST_FRAMES, Math.floor(BUDGET_BYTES / cost)));
  const parts = await film(storyboard(length, frames, fallAt), (share) => work.report(0.2 + 0.8 * share));
  return new Blob(parts, { type: 'image/gif' });
}
