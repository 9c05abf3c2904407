import { cursorAt, type Cursor } from '../../store/store';
import { storyboard } from './storyboard';
import { encode, type Work } from './work';

const BUDGET_BYTES = 4_500_000;
const [FEWEST_FRAMES, MOST_FRAMES] = [8, 200];

/** A run as an animated GIF. `draw` gives the picture with the cursor at some place. */
export async function gifFile(
  length: number,
  fallAt: (step: number) => number,
  draw: (cursor: Cursor) => Promise<ImageData>,
  work: Work,
): Promise<Blob> {
  let before: Uint32Array | undefined;
  async function frameAt(cursor: Cursor, delayMs = 0, last = false): Promise<Blob> {
    const { width, height, data } = await draw(cursor);
    const frame = { width, height, pixels: new Uint32Array(data.buffer), before, delayMs, last };
    before = frame.pixels;
    return encode('gifFrame', frame, work);
  }

  // Hardly a frame costs more than the leap from start to end, so a trial of that says how many fit the budget.
  await frameAt(cursorAt(0));
  const { size } = await frameAt(cursorAt(length));
  const frames = Math.min(MOST_FRAMES, Math.max(FEWEST_FRAMES, Math.floor(BUDGET_BYTES / size)));
  const shots = storyboard(length, frames, fallAt);
  before = undefined;
  const parts: Blob[] = [];
  for (const { cursor, delayMs } of shots) {
    parts.push(await frameAt(cursor, delayMs, parts.length === shots.length - 1));
    work.report(parts.length / shots.length);
  }
  return new Blob(parts, { type: 'image/gif' });
}
