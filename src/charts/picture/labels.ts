import type { Item } from '../../core/matrix';
import type { Table } from '../../core/table';
import { wordsOf } from '../../core/words';
import { branchOfEach, type Branch } from '../branches';
import type { Palette } from '../palette';
import { shortLabels } from '../shortLabels';
import { fontOf, type Context, type Frame } from './frame';
import { LabelFades } from './labelFades';
import { clamped, labelMeasure, LINE_HEIGHT, type LabelRoom, type Layout } from './layout';

/** Items by the flow that they take part in, largest first. A large table is sampled. */
export function byWeight({ matrix: { n, flows } }: Table): Item[] {
  const stride = Math.ceil((n * n) / 60_000);
  const weights = new Float64Array(n);
  for (let a = 0; a < n; a++)
    for (let b = 0; b < n; b += stride)
      if (a !== b) weights[a] += Math.abs(flows[a * n + b]) + Math.abs(flows[b * n + a]);
  return Array.from(weights.keys()).sort((a, b) => weights[b] - weights[a]);
}

/** The items whose labels stand out at the rows, or at the columns. */
function namedAt({ lead, hover, scene, layout }: Frame, axis: 'row' | 'column'): Item[] {
  const { flows = [], rows = [], columns = [] } = scene.light ?? {};
  const [senders, receivers] = [flows.map(([from]) => from), flows.map(([, to]) => to)];
  // A bare picture names the moving item in its caption, and its view names the followed one.
  const atRows = [layout.rows.width > 0 ? scene.followed : undefined, lead, hover?.row, ...rows, ...senders];
  const atColumns = [hover?.column, ...columns, ...receivers];
  // Arcs have one label for both.
  const named =
    axis === 'column' ? atColumns : layout.rows.align === 'center' ? [...atRows, ...atColumns] : atRows;
  return named.filter((item) => item !== undefined);
}

/** Writes a label's lines around a height. */
export function writeLabel(
  context: Context,
  label: string,
  lines: readonly string[],
  x: number,
  y: number,
  fontSize: number,
): void {
  context.fullText = label;
  lines.forEach((line, i) =>
    context.fillText(line, x, y + (i - (lines.length - 1) / 2) * fontSize * LINE_HEIGHT),
  );
  context.fullText = undefined;
}

/** Draws everything around the marks. One serves one table in one layout, and remembers what it measured. */
export class Labels {
  private readonly rowFades: LabelFades;
  private readonly columnFades: LabelFades;
  private readonly branches: Branch[];
  private readonly rows: string[][];
  private readonly columns: string[][];

  constructor(
    context: Context,
    private readonly table: Table,
    layout: Layout,
    palette: Palette,
  ) {
    const linesIn = (room: LabelRoom): string[][] =>
      shortLabels(table.labels, { ...room, measure: labelMeasure(context, palette, room.fontSize) });
    const heaviestFirst = byWeight(table);
    [this.rowFades, this.columnFades] = [new LabelFades(heaviestFirst), new LabelFades(heaviestFirst)];
    this.branches = branchOfEach(table);
    this.rows = linesIn(
      layout.rows.width > 0 ? layout.rows : { fontSize: layout.fontSize, width: layout.side, lines: 1 },
    );
    this.columns = layout.columns ? linesIn(layout.columns) : [];
  }

  /** Returns whether no label is still fading. */
  draw(frame: Frame): boolean {
    frame.context.textBaseline = 'middle';
    this.drawCaptions(frame);
    if (frame.layout.stripWidth > 0) this.drawStrips(frame);
    if (frame.layout.rows.width > 0) this.drawRows(frame);
    if (frame.layout.columns) this.drawColumns(frame, frame.layout.columns);
    return this.rowFades.settled && this.columnFades.settled;
  }

  private drawRows(frame: Frame): void {
    const { context, layout, grid, palette, lead, scene } = frame;
    const { fontSize, x, align } = layout.rows;
    const gap = fontSize * 1.1 * this.rows.reduce((most, lines) => Math.max(most, lines.length), 1);
    const thinned = grid.cell < Math.floor(gap);
    const named = namedAt(frame, 'row');
    const inset = thinned ? gap / 2 - fontSize * 0.15 : Math.min(grid.cell / 2, fontSize * 0.4) - 0.5;
    const middleOf = (place: number): number => grid.y(place + 0.5) - layout.top;
    // A label at the very top or bottom would run into a caption, so it moves inward.
    const inward = (place: number): number => clamped(middleOf(place), inset, layout.side - inset);
    const shown = this.rowFades.next(
      frame,
      {
        length: layout.side,
        gap: thinned ? gap * 1.2 : gap,
        size: Math.floor(gap) - 1,
        centreOf: (place) => (Math.abs(inward(place) - middleOf(place)) <= inset ? inward(place) : undefined),
        isCramped: (place) => inward(place) !== middleOf(place),
      },
      named,
    );
    context.textAlign = align;
    for (const strong of [false, true]) {
      context.font = fontOf(palette, fontSize, strong ? 600 : 400);
      for (const { item, centre, opacity } of shown.filter(({ item }) => named.includes(item) === strong)) {
        const [y, lines] = [layout.top + centre, this.rows[item]];
        context.globalAlpha = opacity;
        context.fillStyle =
          strong || (!thinned && named.every((one) => one === lead || one === scene.followed))
            ? palette.ink
            : palette.muted;
        // Among thinned labels, a tick says which row is meant.
        const tagged = item === lead || item === scene.followed;
        if (thinned && !tagged)
          for (const tick of align === 'right' ? [x + 3] : [layout.band.left, layout.band.right - 4])
            context.fillRect(tick, Math.round(y) - 0.5, 4, 1);
        if (tagged) {
          if (item === scene.followed) context.fillStyle = palette.followed;
          const width = Math.max(...lines.map((line) => context.measureText(line).width)) + fontSize * 0.5;
          const height = fontSize * (lines.length * LINE_HEIGHT + 0.1);
          const left = align === 'right' ? x + fontSize * 0.25 - width : x - width / 2;
          context.beginPath();
          context.roundRect(left, y - height / 2 - 0.5, width, height, fontSize / 4);
          context.fill();
          context.fillStyle = item === scene.followed ? palette.onFollowed : palette.surface;
        }
        writeLabel(context, this.table.labels[item], lines, x, y, fontSize);
      }
    }
    context.globalAlpha = 1;
  }

  private drawColumns(
    frame: Frame,
    { fontSize, width, lines, slanted }: NonNullable<Layout['columns']>,
  ): void {
    const { context, layout, grid, palette, lead } = frame;
    function centreOf(place: number): number | undefined {
      const centre = grid.x(place + 0.5) - layout.left;
      return centre >= 0 && centre <= layout.side ? centre : undefined;
    }
    const gap = Math.min(grid.cell - 1, slanted ? fontSize * lines * 1.55 : width);
    const named = [frame.scene.followed, lead, ...namedAt(frame, 'column')].filter(
      (item) => item !== undefined,
    );
    context.textAlign = slanted ? 'left' : 'center';
    const axis = { length: layout.side, gap, size: Math.floor(gap) - 1, centreOf };
    for (const { item, centre, opacity } of this.columnFades.next(frame, axis, named)) {
      const text = this.columns[item];
      const lift = (text.length * LINE_HEIGHT * fontSize) / 2;
      context.save();
      context.globalAlpha = opacity;
      context.font = fontOf(palette, fontSize, named.includes(item) ? 600 : 400);
      context.fillStyle = named.includes(item) ? palette.ink : palette.muted;
      context.translate(
        layout.left + centre,
        layout.top - (slanted ? lift * 0.7 + 3 : lift + fontSize * 0.3),
      );
      if (slanted) context.rotate(-Math.PI / 4);
      writeLabel(context, this.table.labels[item], text, 0, 0, fontSize);
      context.restore();
    }
  }

  /** Says what rows and columns are. Where columns have no labels, one that is spoken of is named here. */
  private drawCaptions(frame: Frame): void {
    const { context, layout, palette, grid, places } = frame;
    const { fontSize, rows, band, stripWidth } = layout;
    const words = wordsOf(this.table);
    const y = layout.columns ? layout.top - fontSize * 0.8 : layout.ink.top + fontSize * 0.7;
    function write(
      text: string,
      x: number,
      align: CanvasTextAlign,
      room: number,
      colour = palette.muted,
    ): void {
      Object.assign(context, { textAlign: align, fillStyle: colour });
      if (context.measureText(text).width <= room) context.fillText(text, x, y);
    }
    context.font = fontOf(palette, fontSize, 500);
    if (stripWidth > 0) write('end use', this.stripLeft(layout) + 3, 'left', stripWidth + fontSize);
    const [named, ...others] = new Set(namedAt(frame, 'row'));
    // Of many lit rows, none stands for the rest.
    const singledOut = others.length === 0 || named === (frame.lead ?? frame.hover?.row);
    if (rows.width === 0 && named !== undefined && singledOut)
      return write(this.rows[named][0], (layout.left + layout.right) / 2, 'center', Infinity, palette.ink);
    if (rows.align === 'center') {
      const wing = band.left - layout.left;
      write('↑ backward', band.left - fontSize, 'right', wing - fontSize, palette.backward.colour);
      write('forward ↓', band.right + fontSize, 'left', wing - fontSize, palette.forward.colour);
      return;
    }
    const both = `${words.rows} ↓  ${words.columns} →`;
    write(layout.columns ? both : `${words.rows} ↓`, rows.x, 'right', rows.width);
    if (layout.columns) return;
    const [column] = namedAt(frame, 'column');
    if (column === undefined || (rows.width === 0 && !singledOut)) {
      if (rows.width > 0) return write(`${words.columns} →`, layout.left + 2, 'left', layout.side);
      // The strip's caption has the left end.
      if (stripWidth > 0) return write(both, layout.right, 'right', layout.side);
      return write(both, layout.left + 2, 'left', layout.side);
    }
    const text = this.rows[column].join(' ');
    const half = context.measureText(text).width / 2;
    const x = clamped(grid.x(places[column] + 0.5), layout.left + half, layout.right - half);
    write(text, x, 'center', layout.side, palette.ink);
  }

  private stripLeft({ rows }: Layout): number {
    return rows.x + (rows.align === 'center' ? rows.width / 2 : 0) + 6;
  }

  /** For each sector: the colour of its branch, and a bar for the share of its output that end users take. */
  private drawStrips({ context, layout, grid, places, palette }: Frame): void {
    const chip = this.stripLeft(layout) + 3;
    const [bar, length] = [chip + 6, layout.stripWidth - 13];
    const height = Math.min(grid.cell - (grid.cell > 5 ? 1 : 0), layout.rows.fontSize * 1.3);
    context.save();
    context.beginPath();
    context.rect(chip, layout.top, layout.stripWidth, layout.side);
    context.clip();
    this.table.sectors?.forEach(({ endUse }, item) => {
      const y = grid.y(places[item] + 0.5) - height / 2;
      context.globalAlpha = 1;
      context.fillStyle = palette.branches[this.branches[item].colour];
      context.fillRect(chip, y, 4, height);
      context.fillStyle = palette.muted;
      context.globalAlpha = 0.1;
      context.fillRect(bar, y, length, height);
      context.globalAlpha = 0.62;
      context.fillRect(bar, y, length * clamped(endUse, 0, 1), height);
    });
    context.restore();
  }
}
