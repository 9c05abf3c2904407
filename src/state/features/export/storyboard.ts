import { playingAt } from '../../playback/clock';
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
/** The rows then drift, in frames this long, for at most so many frames a move and so many to settle. */
const DRIFT_MS = 80;
const DRIFT_FRAMES_A_MOVE = 3;
const SETTLING_FRAMES = 6;
/** Faster than any moves that slide. */
const RACING = 1000;
const [OPENING_MS, CLOSING_MS] = [1200, 3000];

/** The drift follows the fall, and by this much the steps, so that a long level stretch is seen too. */
const BY_STEPS = 0.1;

/**
 * A run of `length` steps from its start to its end, in at most `frames` frames (10 or more). `fallAt` gives the
 * share of the fall that is done at a step.
 */
export function storyboard(length: number, frames: number, fallAt: (step: number) => number): Shot[] {
  const room = frames - 1;
  const slow =
    length * FRAMES_A_MOVE <= room
      ? length
      : Math.min(FIRST_MOVES, length - 1, Math.floor(room / 4 / FRAMES_A_MOVE));
  const slides = Array.from({ length: slow * FRAMES_A_MOVE }, (_, i): Shot => {
    const time = (i + 1) / FRAMES_A_MOVE;
    return { cursor: { ...cursorAt(Math.ceil(time)), time }, delayMs: BEAT_MS };
  });

  const count = Math.min((length - slow) * DRIFT_FRAMES_A_MOVE, room - slides.length - SETTLING_FRAMES);
  const doneAt = (step: number): number => (1 - BY_STEPS) * fallAt(step) + (BY_STEPS * step) / length;
  function stepAt(frame: number): number {
    const goal = doneAt(slow) + ((doneAt(length) - doneAt(slow)) * frame) / count;
    return frame >= count ? length : least(length, (step) => doneAt(step) >= goal);
  }
  const drifts = Array.from({ length: slow < length ? count : 0 }, (_, i): Shot => {
    const pace = {
      rateAt: () => RACING,
      after: (_: number, seconds: number) => stepAt(i + 1 + (1000 * seconds) / DRIFT_MS),
    };
    return { cursor: playingAt(stepAt(i + 1), pace), delayMs: DRIFT_MS };
  });
  const settling = Array<Shot>(drifts.length && SETTLING_FRAMES).fill({
    cursor: cursorAt(length),
    delayMs: DRIFT_MS,
  });

  const shots = [{ cursor: cursorAt(0), delayMs: OPENING_MS }, ...slides, ...drifts, ...settling];
  return shots.with(-1, { cursor: cursorAt(length), delayMs: CLOSING_MS });
}
