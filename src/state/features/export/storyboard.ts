import { least } from '../../playback/pace';
import { cursorAt, type Cursor } from '../../store/store';

/** One frame of an animation: where the cursor stands, and for how long. */
export interface Shot {
  readonly cursor: Cursor;
  readonly delayMs: number;
}

/** A move's three beats take this many frames. */
const FRAMES_A_MOVE = 14;
const BEAT_MS = 80;
/** A run that is too long to show move by move shows this many so, to say what a move is. */
const FIRST_MOVES = 3;
/** The rest take about this long together, within what a frame may last. */
const REST_MS = 10_000;
const [SHORTEST_MS, LONGEST_MS] = [60, 500];
const [OPENING_MS, CLOSING_MS] = [1200, 3000];

/** Strides follow the fall, and by this much the steps, so that a long level stretch is seen too. */
const BY_STEPS = 0.1;

/**
 * A run of `length` steps from its start to its end, in at most `frames` frames (2 or more). `fallAt` gives the
 * share of the fall that is done at a step.
 */
export function storyboard(length: number, frames: number, fallAt: (step: number) => number): Shot[] {
  const room = frames - 1;
  const slow =
    length * FRAMES_A_MOVE <= room
      ? length
      : Math.min(FIRST_MOVES, length - 1, Math.floor(room / 3 / FRAMES_A_MOVE));
  const slides = Array.from({ length: slow * FRAMES_A_MOVE }, (_, i): Shot => {
    const time = (i + 1) / FRAMES_A_MOVE;
    return { cursor: { ...cursorAt(Math.ceil(time)), time }, delayMs: BEAT_MS };
  });

  const count = Math.min(length - slow, room - slides.length);
  const delayMs = Math.min(LONGEST_MS, Math.max(SHORTEST_MS, REST_MS / count));
  const doneAt = (step: number): number => (1 - BY_STEPS) * fallAt(step) + (BY_STEPS * step) / length;
  let step = slow;
  const jumps = Array.from({ length: count }, (_, i): Shot => {
    const goal = doneAt(step) + (doneAt(length) - doneAt(step)) / (count - i);
    step = Math.max(
      step + 1,
      least(length - (count - 1 - i), (later) => doneAt(later) >= goal),
    );
    // As in playback, a racing run marks no item: the mark would only flicker.
    return {
      cursor: { ...cursorAt(step), playing: true, rate: (length - slow) / ((count * delayMs) / 1000) },
      delayMs,
    };
  });

  const shots = [{ cursor: cursorAt(0), delayMs: OPENING_MS }, ...slides, ...jumps];
  return shots.with(-1, { cursor: cursorAt(length), delayMs: CLOSING_MS });
}
