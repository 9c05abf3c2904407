import { textWidth, type Plot, type Point } from '../plot';

export interface Label extends Point {
  readonly text: string;
  readonly kind: string;
  /** Whether it would rather stand below its point than above. */
  readonly low: boolean;
}

/** A box by its middle, and half of its width and height. */
interface Box extends Point {
  readonly across: number;
  readonly up: number;
}

const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) < a.across + b.across && Math.abs(a.y - b.y) < a.up + b.up;

/** Writes each label on the first side of its point where it covers no mark, no earlier label and not the line. */
export function drawLabels(
  { group, width, height, em }: Plot,
  labels: readonly Label[],
  marks: readonly Point[],
  line: number,
): void {
  const taken: Box[] = marks.map(({ x, y }) => ({ x, y, across: 0.25 * em, up: 0.2 * em }));
  taken.push({ x: 0, y: line, across: width, up: 0 });
  for (const { x, y, text, kind, low } of labels) {
    const [across, up] = [(textWidth(text) * em) / 2, 0.55 * em];
    const [aside, clear] = [across + 0.6 * em, (low ? 1 : -1) * (up + 0.5 * em)];
    const beside = [0, 0.6 * clear, -0.6 * clear].flatMap((dy) => [aside, -aside].map((dx) => [dx, dy]));
    const place = [[0, clear], ...beside, [0, -clear]]
      .map(([dx, dy]) => ({ x: Math.max(across, Math.min(width - across, x + dx)), y: y + dy, across, up }))
      .find((box) => box.y > 0 && box.y < height + up && !taken.some((other) => overlap(box, other)));
    if (!place) continue;
    taken.push(place);
    group
      .append('text')
      .attr('class', `tree-label ${kind}`)
      .attr('x', place.x)
      .attr('y', place.y + 0.35 * em)
      .text(text);
  }
}
