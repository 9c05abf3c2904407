import { branchesOf } from '../branches';
import type { Palette } from '../palette';
import { arcs } from './arcs';
import { cells } from './cells';
import { discs } from './discs';
import type { Drawing } from './drawing';
import { lightingOf, shownMove, type Context, type Frame, type Hover, type Passage } from './frame';
import type { Key } from './key';
import { Labels } from './labels';
import { gridOf, type Layout, type Size } from './layout';
import { itemAt } from './outlines';
import { placesOf, type DrawingId, type Scene, type Setting } from './scene';
import { drawTrail } from './trail';

const drawings: Record<DrawingId, Drawing> = { cells, discs, arcs };

export const drawingOf = ({ draw = 'cells' }: Setting): Drawing => drawings[draw];

const atRest = (scene: Scene): Passage => ({
  places: placesOf(scene),
  drifting: false,
  elapsed: Infinity,
  lightness: 1,
});

/** Paints scenes of one setting on a canvas of one size. */
export class Painter {
  readonly layout: Layout;
  private readonly context: Context;
  private readonly drawing: Drawing;
  private readonly labels: Labels;

  constructor(
    canvas: HTMLCanvasElement,
    readonly setting: Setting,
    private readonly size: Size,
    private readonly palette: Palette,
    private readonly pixelRatio: number,
  ) {
    canvas.width = Math.round(size.width * pixelRatio);
    canvas.height = Math.round(size.height * pixelRatio);
    // A box may have a fractional size, and a canvas stretched to fit it would blur.
    Object.assign(canvas.style, { width: `${size.width}px`, height: `${size.height}px` });
    const context = canvas.getContext('2d');
    if (!context) throw new Error('The browser would not give the page a canvas to draw on.');
    context.scale(pixelRatio, pixelRatio);
    this.context = context;
    this.drawing = drawingOf(setting);
    this.layout = this.drawing.layout(context, setting, size, palette);
    this.labels = new Labels(context, setting.table, this.layout, palette);
  }

  private frameOf(scene: Scene, passage = atRest(scene), hover?: Hover): Frame {
    const { context, layout, palette, pixelRatio } = this;
    const grid = gridOf(layout, scene.order.length, scene.zoom);
    const shown = shownMove(scene);
    const move = passage.drifting ? undefined : shown;
    const lead = shown?.mover ?? (scene.slide ? scene.order[scene.slide.from] : scene.marked);
    const lighting = lightingOf(scene, passage);
    return { context, pixelRatio, scene, layout, grid, palette, move, lead, hover, ...passage, ...lighting };
  }

  /** Returns whether the picture is complete, with no label still fading. */
  paint(scene: Scene, passage?: Passage, hover?: Hover): boolean {
    const frame = this.frameOf(scene, passage, hover);
    this.context.fillStyle = this.palette.surface;
    this.context.fillRect(0, 0, this.size.width + 1, this.size.height + 1);
    this.drawing.draw(frame);
    drawTrail(frame);
    return this.labels.draw(frame);
  }

  /** What lies at a point of the canvas: a flow, an item's label, or nothing. */
  hoverAt(scene: Scene, passage: Passage, x: number, y: number): Hover | undefined {
    const frame = this.frameOf(scene, passage);
    const { top, side } = this.layout;
    const row = y >= top && y < top + side ? itemAt(frame, 'y', y) : undefined;
    return row === undefined ? undefined : this.drawing.hoverAt(frame, x, y, row);
  }

  keyOf(scene: Scene): Key {
    const shown = this.layout.stripWidth > 0 ? branchesOf(scene.table) : [];
    const branches = shown.map(({ name, colour }) => ({ name, colour: this.palette.branches[colour] }));
    return { ...this.drawing.key(this.frameOf(scene)), branches };
  }
}
