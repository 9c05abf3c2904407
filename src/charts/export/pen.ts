import type { Palette } from '../palette';
import { fitted } from '../shortLabels';

interface Type {
  readonly size?: number;
  readonly weight?: number;
  readonly colour?: string;
  readonly align?: CanvasTextAlign;
  /** Longer text ends with an ellipsis. */
  readonly room?: number;
}

/** Draws the text and boxes that the page sets in HTML. */
export class Pen {
  constructor(
    private readonly context: CanvasRenderingContext2D,
    readonly palette: Palette,
  ) {}

  /** Returns the width that the text took. */
  write(text: string, x: number, y: number, type: Type = {}): number {
    const { context, palette } = this;
    const { size = palette.fontSize, weight = 400, colour = palette.muted, align = 'left', room } = type;
    context.font = `${weight} ${size}px ${palette.fontFamily}`;
    context.fillStyle = colour;
    context.textAlign = align;
    context.textBaseline = 'middle';
    const measure = (part: string): number => context.measureText(part).width;
    const shown = room === undefined ? text : fitted(text, room, measure);
    if (shown) context.fillText(shown, x, y);
    return measure(shown);
  }

  disc(colour: string, x: number, y: number, radius: number): void {
    this.context.fillStyle = colour;
    this.context.beginPath();
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
    this.context.fill();
  }

  fill(colour: string, x: number, y: number, width: number, height: number): void {
    this.context.fillStyle = colour;
    this.context.fillRect(x, y, width, height);
  }
}
