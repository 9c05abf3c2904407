// What the charts of runs share: a run's steps, thinned to the pixels that can show them.
import { pointer } from 'd3-selection';
import type { Trace } from '../core/trace';
import { overlay, type Plot, type Scale, type Series } from './plot';

export interface Curve extends Series {
  readonly trace: Trace;
  /** The curve is hidden beyond this step. */
  readonly until?: number;
}

/** Moves each curve's marker to a step. */
export type Mark = (steps: readonly number[]) => void;

export const lastStepOf = ({ trace, until = Infinity }: Curve): number => Math.min(trace.length, until);

/** A pixel that holds more steps than this is judged by a sample, so that millions cost little. */
const MOST_A_PIXEL = 2000;

/** The steps from 1 to `last`, in one list for each pixel across. A pixel's last step is always among them. */
export function* stepsByPixel(x: Scale, last: number, most = MOST_A_PIXEL): Generator<number[]> {
  for (let begin = 0, pixel = 1; begin < last; pixel++) {
    const end = Math.min(last, Math.floor(x.invert(pixel)));
    const steps: number[] = [];
    const stride = Math.ceil((end - begin) / most);
    for (let step = end; step > begin; step -= stride) steps.push(step);
    if (steps.length > 0) yield steps.reverse();
    begin = end;
  }
}

/** Pressing or dragging over the plot seeks. */
export function seekByPointer(plot: Plot, x: Scale, onSeek: (step: number) => void): void {
  overlay(plot).on('pointerdown pointermove', (event: PointerEvent) => {
    const sheet = event.currentTarget as Element;
    if (event.type === 'pointerdown') sheet.setPointerCapture(event.pointerId);
    if (event.buttons === 1) onSeek(Math.round(x.copy().clamp(true).invert(pointer(event)[0])));
  });
}
