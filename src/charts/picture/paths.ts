import type { Item } from '../../core/matrix';
import type { Measure } from '../../core/paths';
import { grouped, wordsOf } from '../../core/words';
import type { Drawing } from './drawing';
import { fontOf, type Frame } from './frame';
import { clamped, labelMeasure, labelSizeFor } from './layout';
import { drawLines, lineAt, MOST_LINES, weightsInSlices, xOf } from './pathLines';
import { drawNames, namesOf } from './pathNames';

/** How far from a line or the plot a pointer still counts as on it, in pixels. */
const NEAR = 8;

const CAPTIONS = { fall: 'share of the fall', steps: 'share of the steps' };

function ticksOf(measure: Measure, room: number): [progress: number, text: string][] {
  if (typeof measure !== 'number') return [0, 50, 100].map((percent) => [percent / 100, `${percent}%`]);
  const stride = [1, 2, 5, 10].find((moves) => measure / moves <= room) ?? 20;
  return Array.from({ length: measure + 1 }, (_, move) => [
    move / measure,
    move % stride ? '' : String(move),
  ]);
}

function drawAxes(frame: Frame, measure: Measure): void {
  const { context, layout, palette, places } = frame;
  const { left, right, top, side, fontSize } = layout;
  const y = top + side + fontSize * 0.9;
  context.font = fontOf(palette, fontSize, 500);
  Object.assign(context, { textBaseline: 'middle', textAlign: 'center' });
  for (const [progress, text] of ticksOf(measure, (right - left) / (2 * fontSize))) {
    context.fillStyle = palette.line;
    context.fillRect(Math.round(xOf(frame, progress) - 0.5), top, 1, side);
    context.fillStyle = palette.muted;
    if (text) context.fillText(text, xOf(frame, progress), y);
  }
  context.textAlign = 'right';
  for (const position of new Set([0, places.length - 1])) {
    const middle = clamped(frame.grid.y(position + 0.5), top + fontSize / 2, top + side - fontSize / 2);
    context.fillText(grouped(position + 1), left - fontSize * 0.6, middle);
  }
  context.textAlign = 'left';
  const across = typeof measure === 'number' ? 'moves' : CAPTIONS[measure];
  context.fillText(`position ↓   ${across} →`, layout.ink.left + 2, layout.ink.top + fontSize * 0.7);
}

const namedAt = (frame: Frame, x: number, y: number): Item | undefined =>
  namesOf(frame).find(
    (name) => x >= name.x && x <= name.x + name.width && Math.abs(y - name.y) < name.height / 2,
  )?.item;

function progressAt({ layout: { left, right } }: Frame, x: number): number | undefined {
  return x > left - NEAR && x < right + NEAR ? clamped((x - left) / (right - left), 0, 1) : undefined;
}

/** The whole run: a line for each item, its position against the run's progress. */
export const paths: Drawing = {
  prepare: ({ table }) => weightsInSlices(table.matrix),

  layout(context, { table: { labels } }, size, palette) {
    const { width, height } = size;
    const fontSize = labelSizeFor(0, size, palette);
    const top = Math.ceil(fontSize * 1.7);
    const side = Math.max(20, Math.floor(height - top - fontSize * 1.7));
    const nameSize = Math.min(labelSizeFor(side / labels.length, size, palette), fontSize * 1.5);
    const longest = labels.toSorted((a, b) => b.length - a.length).slice(0, 80);
    const needed = Math.max(...longest.map(labelMeasure(context, palette, nameSize))) + 1;
    const names = Math.min(needed, nameSize * (width > nameSize * 50 ? 14.5 : 8.5), width * 0.36);
    const left = Math.ceil(fontSize * (0.9 + 0.62 * grouped(labels.length).length));
    const right = Math.max(left + 20, Math.floor(width - names - nameSize - 4));
    return {
      left,
      right,
      top,
      side,
      margin: 0,
      fontSize,
      band: { left: right, right: width },
      stripWidth: 0,
      arrowX: 0,
      rows: { fontSize: nameSize, width: names, lines: 2, x: right + nameSize, align: 'right' },
      ink: { left: 0, top: 0, width, height },
    };
  },

  draw(frame) {
    const { paths: run } = frame.scene;
    if (!run) return;
    drawAxes(frame, run.measure);
    drawLines(frame, run);
    drawNames(frame);
  },

  hoverAt(frame, x, y) {
    const { grid, scene } = frame;
    const [named, progress] = [namedAt(frame, x, y), progressAt(frame, x)];
    if (named !== undefined) return { row: named };
    if (!scene.paths || progress === undefined) return undefined;
    const [row, rows] = lineAt(scene.paths, progress, (y - grid.y(0.5)) / grid.cell);
    return rows * grid.cell <= NEAR ? { row } : undefined;
  },

  progressAt: (frame, x, y) => (namedAt(frame, x, y) === undefined ? progressAt(frame, x) : undefined),

  key({ scene: { table }, palette }) {
    const { n } = table.matrix;
    const meaning = `Each line is one ${wordsOf(table).item}’s position, smoothed in a long run.`;
    const notes = [
      meaning,
      n > palette.paths.length && `The ${palette.paths.length} with most net flow have colours.`,
      n > MOST_LINES && `The heaviest ${MOST_LINES} of ${grouped(n)} are drawn.`,
    ];
    return { meaning, colours: [], samples: [], unit: '', note: notes.filter(Boolean).join(' ') };
  },
};
