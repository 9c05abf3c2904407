import { rounded } from './svgElement';

const numbers = (...values: number[]): string => values.map(rounded).join(' ');

/** Collects a canvas's path as the data of an SVG path. Arcs run clockwise, and are not rotated. */
export class SvgPath {
  data = '';

  readonly calls = {
    beginPath: () => void (this.data = ''),
    moveTo: (x, y) => void (this.data += `M${numbers(x, y)}`),
    lineTo: (x, y) => this.lineTo(x, y),
    closePath: () => void (this.data += 'z'),
    rect: (x, y, width, height) =>
      void (this.data += `M${numbers(x, y)}h${numbers(width)}v${numbers(height)}h${numbers(-width)}z`),
    roundRect: (x, y, width, height, radius) => this.roundRect(x, y, width, height, Number(radius)),
    arc: (x, y, radius, begin, end) => this.ellipse(x, y, radius, radius, begin, end),
    ellipse: (x, y, across, down, _rotation, begin, end) => this.ellipse(x, y, across, down, begin, end),
  } satisfies Partial<CanvasRenderingContext2D>;

  private lineTo(x: number, y: number): void {
    this.data += `${this.data ? 'L' : 'M'}${numbers(x, y)}`;
  }

  /** In pieces of at most a half turn, because SVG cannot draw a whole one. */
  private ellipse(x: number, y: number, across: number, down: number, begin: number, end: number): void {
    const pointAt = (angle: number): [number, number] => [
      x + across * Math.cos(angle),
      y + down * Math.sin(angle),
    ];
    const pieces = Math.max(1, Math.ceil((end - begin) / Math.PI - 1e-6));
    this.lineTo(...pointAt(begin));
    for (let piece = 1; piece <= pieces; piece++)
      this.data += `A${numbers(across, down)} 0 0 1 ${numbers(...pointAt(begin + ((end - begin) * piece) / pieces))}`;
  }

  private roundRect(x: number, y: number, width: number, height: number, radius: number): void {
    const [left, right, top, bottom] = [x + radius, x + width - radius, y + radius, y + height - radius];
    const corners = [
      [right, bottom],
      [left, bottom],
      [left, top],
      [right, top],
    ];
    corners.forEach(([cx, cy], i) =>
      this.ellipse(cx, cy, radius, radius, (i * Math.PI) / 2, ((i + 1) * Math.PI) / 2),
    );
    this.data += 'z';
  }
}
