import type { Item } from '../../core/matrix';
import { branchesOf } from '../branches';
import type { Palette } from '../palette';
import { arcs } from './arcs';
import { cells } from './cells';
import { discs } from './discs';
import type { Drawing } from './drawing';
import { orderOf } from './drift';
import { lightingOf, shownMove, type Context, type Frame, type Hover, type Passage } from './frame';
import type { Key } from './key';
import { Labels } from './labels';
import { gridOf, type Layout, type Size } from './layout';
import { itemAt } from './outlines';
import { paths } from './paths';
import { placesOf, type DrawingId, type Scene, type Setting } from './scene';
import { drawTrail } from './trail';

const drawings: Record<DrawingId, Drawing> = { cells, discs, arcs, paths };

export const drawingOf = ({ draw = 'cells' }: Setting): Drawing => drawings[draw];

const atRest = (scene: Scene): Passage => ({
  places: placesOf(scene),
  drifting: false,
  elapsed: Infinity,
  lightness: 1,
});

export type Choice = { readonly item: Item } | { readonly progress: number };

/** Paints scenes of one setting on a canvas of one size. */
export class Painter {
  readonly layout: Layout;
  private readonly context: Context;
  private readonly drawing: Drawing;
  private readonly labels?: Labels;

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
    if (!this.drawing.progressAt) this.labels = new Labels(context, setting.table, this.layout, palette);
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
    if (!this.labels) return true;
    drawTrail(frame);
    return this.labels.draw(frame);
  }

  /** What lies at a point of the canvas: a flow, an item's label, or nothing. */
  hoverAt(scene: Scene, passage: Passage, x: number, y: number): Hover | undefined {
    const frame = this.frameOf(scene, passage);
    const { top, side } = this.layout;
    // Drifting rows leave gaps.
    const row =
      itemAt(frame, 'y', y) ?? orderOf(passage.places)[Math.floor((y - frame.grid.y(0)) / frame.grid.cell)];
    return y >= top && y < top + side ? this.drawing.hoverAt(frame, x, y, row) : undefined;
  }

  /** What a press at a point of the canvas chooses. */
  choiceAt(scene: Scene, passage: Passage, x: number, y: number): Choice | undefined {
    const progress = this.drawing.progressAt?.(this.frameOf(scene, passage), x, y);
    if (progress !== undefined) return { progress };
    const hover = this.hoverAt(scene, passage, x, y);
    return hover && { item: hover.row };
  }

  keyOf(scene: Scene): Key {
    const shown = this.layout.stripWidth > 0 ? branchesOf(scene.table) : [];
    const branches = shown.map(({ name, colour }) => ({ name, colour: this.palette.branches[colour] }));
    return { ...this.drawing.key(this.frameOf(scene)), branches };
  }
}
