import { amount, countItems, wordsOf } from '../../core/words';
import type { Box, Size } from '../picture/layout';
import { Painter } from '../picture/painter';
import { settingOf } from '../picture/scene';
import { Transition } from '../picture/transition';
import type { Palette } from '../palette';
import { contextOf, readableCanvas, settle } from './canvas';
import type { Figure, Panel } from './figure';
import { drawLegend, LEGEND_HEIGHT } from './legend';
import { Pen } from './pen';

export interface Format {
  /** The room for one picture, in CSS pixels. */
  readonly pictureHeight: number;
  readonly pixelRatio: number;
  /** An SVG is made by drawing on canvases that record (see svgDrawing.ts). */
  readonly newCanvas?: () => HTMLCanvasElement;
}

const MARGIN = 24;
const HEAD = 78;
const CAPTION = 48;
const CREDIT = 22;
const LEAST_WIDTH = 720;
const LEAST_COLUMN = 340;

/** A figure on one canvas: title, pictures side by side under their captions, legend and credit. */
export class Sheet implements Size {
  readonly canvas: HTMLCanvasElement;
  readonly width: number;
  readonly height: number;
  private readonly context: CanvasRenderingContext2D;
  private readonly pen: Pen;
  private readonly room: Size;
  private readonly ink: Box;
  private readonly column: number;
  private readonly pictures: { canvas: HTMLCanvasElement; painter: Painter; transition: Transition }[];

  /** Draws all but the panels. Those are left to `show`. */
  constructor(
    { table, credit, panels }: Figure,
    palette: Palette,
    { pictureHeight, pixelRatio, newCanvas = readableCanvas }: Format,
  ) {
    this.canvas = newCanvas();
    this.context = contextOf(this.canvas);
    this.pen = new Pen(this.context, palette);
    this.room = { width: Math.round(pictureHeight * 1.1 + 220), height: pictureHeight };
    const { scene } = panels[0];
    this.pictures = panels.map(() => {
      const canvas = newCanvas();
      const painter = new Painter(canvas, settingOf(scene), this.room, palette, pixelRatio);
      return { canvas, painter, transition: new Transition() };
    });
    const { painter } = this.pictures[0];
    const key = painter.keyOf(scene);
    this.ink = painter.layout.ink;

    const share = Math.ceil((LEAST_WIDTH - MARGIN) / panels.length) - MARGIN;
    this.column = Math.max(this.ink.width, share, LEAST_COLUMN);
    const legendTop = HEAD + CAPTION + this.ink.height + 10;
    this.width = MARGIN + panels.length * (this.column + MARGIN);
    this.height = legendTop + LEGEND_HEIGHT + (credit ? CREDIT : 0) + MARGIN - 4;
    this.canvas.width = Math.round(this.width * pixelRatio);
    this.canvas.height = Math.round(this.height * pixelRatio);
    this.context.scale(pixelRatio, pixelRatio);

    const { pen } = this;
    const room = this.width - 2 * MARGIN;
    const zoomed = (scene.zoom?.[0] ?? 1) > 1;
    pen.fill(palette.surface, 0, 0, this.width + 1, this.height + 1);
    pen.write(table.title, MARGIN, MARGIN + 10, { size: 21, weight: 600, colour: palette.ink, room });
    pen.write(
      `${countItems(table, table.matrix.n)}${zoomed ? ', zoomed in' : ''}. ${key.meaning}`,
      MARGIN,
      MARGIN + 34,
      { room },
    );
    // The line under the title has said what the marks mean.
    drawLegend(pen, { ...key, note: key.note?.replace(key.meaning, '').trim() }, MARGIN, legendTop);
    if (credit) pen.write(`Data: ${credit}`, MARGIN, legendTop + LEGEND_HEIGHT + 16, { size: 11 });
  }

  /** Draws a panel over whatever stood in its place, `ms` into a film. It yields where the page may take a turn. */
  *show(index: number, panel: Panel, ms: number): Generator<void> {
    const { context, ink, room } = this;
    const { canvas, painter, transition } = this.pictures[index];
    const left = MARGIN + index * (this.column + MARGIN);
    const [x, y] = [left + Math.floor((this.column - ink.width) / 2), HEAD + CAPTION];
    const { scene, passage } = transition.at(panel.scene, ms, { glides: false, eases: true });
    painter.paint(scene, passage);
    yield;
    settle(canvas);
    yield;
    context.save();
    context.beginPath();
    context.rect(x, y, ink.width, ink.height);
    context.clip();
    context.drawImage(canvas, x - ink.left, y - ink.top, room.width, room.height);
    context.restore();
    this.drawCaption(panel, left);
    settle(this.canvas);
    yield;
  }

  private drawCaption({ scene: { table, fractional }, score, name, progress }: Panel, left: number): void {
    const { pen, column } = this;
    const { surface, line, ink, backward } = pen.palette;
    const [first, second] = [HEAD + 15, HEAD + 35];
    pen.fill(surface, left - 2, HEAD, column + MARGIN, CAPTION);
    pen.fill(line, left, HEAD, column, 1);
    const named = pen.write(name, left, first, { size: 14, weight: 600, colour: ink, room: column });
    if (progress) pen.write(progress, left + named + 10, first, { size: 13, room: column - named - 10 });
    const scored = wordsOf(table).score + (fractional ? ' in the best order' : '');
    const x = left + pen.write(scored, left, second, { size: 13 }) + 10;
    pen.write(amount(table, score), x, second, { size: 16, weight: 600, colour: backward.colour });
  }
}
