import type { Choices } from '../core/choices';
import { SHADES, type Palette } from './palette';
import { evenSample, pixelImage } from './pixelImage';

/** Beyond this many items no number would fit its cell. */
const PRINTED_UP_TO = 12;

/** A map with more moves than pixels is sampled. */
function gainImage(
  { n, gains, worst }: Choices,
  best: number,
  side: number,
  palette: Palette,
): HTMLCanvasElement {
  const positions = evenSample(n, Math.ceil(side));
  // Gains start well above the background and losses stay pale, so that the last improving move is seen.
  return pixelImage(positions.length, positions.length, (from, to) => {
    const gain = gains[positions[from] * n + positions[to]];
    return gain > 0
      ? palette.forward.pixels[Math.round((SHADES - 1) * (0.25 + 0.75 * Math.sqrt(gain / best)))]
      : palette.backward.pixels[Math.round((SHADES - 1) * 0.3 * Math.sqrt(gain / (worst || 1)))];
  });
}

/** Draws the gain of every move: rows are where an item is taken from, columns where it lands. */
export function drawGainMap(
  canvas: HTMLCanvasElement,
  side: number,
  choices: Choices,
  palette: Palette,
  text: (gain: number) => string,
): void {
  canvas.width = canvas.height = Math.round(side * devicePixelRatio);
  const context = canvas.getContext('2d');
  if (!context) return;
  const { n, gains } = choices;
  const best = choices.greedy?.gain ?? 1;
  const cell = side / n;
  context.scale(devicePixelRatio, devicePixelRatio);
  context.imageSmoothingEnabled = cell < 1;
  context.drawImage(gainImage(choices, best, side, palette), 0, 0, side, side);
  context.strokeStyle = palette.line;
  context.strokeRect(0, 0, side, side);

  if (n > PRINTED_UP_TO) return;
  const texts = Array.from(gains, text);
  context.font = `500 ${Math.max(palette.fontSize, cell / 3)}px ${palette.fontFamily}`;
  if (texts.some((number) => context.measureText(number).width > cell - 2)) return;
  Object.assign(context, { textAlign: 'center', textBaseline: 'middle' });
  gains.forEach((gain, i) => {
    const [from, to] = [Math.floor(i / n), i % n];
    context.fillStyle = gain > best * 0.25 ? palette.surface : palette.ink;
    if (from !== to) context.fillText(texts[i], (to + 0.5) * cell, (from + 0.5) * cell + 1);
  });
}
