import type { Item } from '../../core/matrix';
import type { Sliced } from '../../core/slices';
import type { Palette } from '../palette';
import type { Context, Frame, Hover } from './frame';
import type { Key } from './key';
import type { Layout, Size } from './layout';
import type { Setting } from './scene';

/** One way to draw a table. The labels, and the trail of a move, are drawn over its rows by the painter. */
export interface Drawing {
  /** Passes over the matrix ahead of time, with pauses. Without this, the first frame does so at once. */
  prepare(setting: Setting): Sliced<unknown>;
  layout(context: Context, setting: Setting, size: Size, palette: Palette): Layout;
  draw(frame: Frame): void;
  /** What lies at a point of the canvas, given the item whose row is at that height. */
  hoverAt(frame: Frame, x: number, y: number, row: Item): Hover | undefined;
  key(frame: Frame): Key;
  /** Only for a drawing of a whole run, which has no rows: the run's progress at a point, unless a name is there. */
  progressAt?(frame: Frame, x: number, y: number): number | undefined;
}
