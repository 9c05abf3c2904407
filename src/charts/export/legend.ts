import type { Key, Sample } from '../picture/key';
import type { Pen } from './pen';

const LINE = 23;
export const LEGEND_HEIGHT = 2 * LINE;
const GAP = 16;
const SWATCH = 11;
const LINE_LENGTH = 20;

/** Returns the width that it took. */
function drawSample(pen: Pen, { shape, size, colour }: Sample, x: number, y: number): number {
  const width = shape === 'line' ? LINE_LENGTH : size;
  if (shape === 'disc') pen.disc(colour, x + size / 2, y, size / 2);
  else pen.fill(colour, x, y - size / 2, width, size);
  return width;
}

/** The colours on one line, and the amounts on another. */
export function drawLegend(
  pen: Pen,
  { colours, samples, unit, note, branches = [] }: Key,
  left: number,
  top: number,
): void {
  function drawLine(marks: readonly Sample[], y: number): number {
    let x = left;
    for (const mark of marks) {
      x += drawSample(pen, mark, x, y) + 5;
      x += pen.write(mark.text, x, y) + GAP;
    }
    return x;
  }
  const swatches = [...colours, ...branches].map(({ name, colour }): Sample => ({
    text: name,
    shape: 'square',
    size: SWATCH,
    colour,
  }));
  drawLine(swatches, top + LINE / 2);
  const y = top + 1.5 * LINE;
  pen.write([unit, note].filter(Boolean).join('; '), drawLine(samples, y), y);
}
