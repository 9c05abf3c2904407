import { easeCubicInOut } from 'd3-ease';
import type { Item, Position } from '../../core/matrix';
import type { Order } from '../../core/order';
import type { Paths } from '../../core/paths';
import type { Table } from '../../core/table';
import type { Shading, Show } from '../shading';
import type { Light } from './light';

export type DrawingId = 'cells' | 'discs' | 'arcs' | 'paths';

/** The scale, and the matrix's top left corner in view as shares of its side. */
export type Zoom = readonly [scale: number, x: number, y: number];
export const NO_ZOOM: Zoom = [1, 0, 0];

/** The part of a scene that decides the layout and the legend. */
export interface Setting {
  readonly table: Table;
  /** Cells, unless it is given. */
  readonly draw?: DrawingId;
  readonly show?: Show;
  /** Whether each sector's branch and end use stand beside its label. */
  readonly endUse?: boolean;
  /** Leaves out the labels, so that the marks fill the box. An item that is spoken of is named above them. */
  readonly bare?: boolean;
}

/** Everything that one frame of the picture shows. */
export interface Scene extends Setting {
  /** With a slide, the order before it. */
  readonly order: Order;
  readonly zoom?: Zoom;
  readonly slide?: Slide;
  /** While moves come too quickly to slide: the order that the rows drift toward. */
  readonly heading?: Order;
  /**
   * The move that has led to this order. The picture shows where the row came from, and what has crossed.
   * A slide beside it is that of a row in hand, which is between two places.
   */
  readonly lastMove?: { readonly from: Position; readonly to: Position };
  /** An item whose label, row and column stand out. */
  readonly marked?: Item;
  /** An item that stays named and lit, whatever else goes on. */
  readonly followed?: Item;
  /** For the drawing of that name: the whole run, once it is summarised, and how far it has been played. */
  readonly paths?: Paths;
  readonly progress?: number;
  readonly light?: Light;
  /** Shown in place of the flows, and always as cells: how much each row precedes each column. */
  readonly fractional?: Shading;
  /** Pairs whose two cells are outlined. */
  readonly pairs?: readonly (readonly [Item, Item])[];
  /** Items that stand together, whose square on the diagonal is outlined. */
  readonly blocks?: readonly (readonly Item[])[];
}

export interface Slide {
  readonly from: Position;
  readonly to: Position;
  /** How much of the way is done, from 0 to 1. */
  readonly progress: number;
  /** How far the rest of the picture is dimmed, from 0 to 1. */
  readonly spotlight: number;
}

/** The eased share of the span from `begin` to `end` that `phase` has covered. */
export function during(phase: number, begin: number, end: number): number {
  return easeCubicInOut(Math.min(1, Math.max(0, (phase - begin) / (end - begin))));
}

/** A move's three beats as its phase goes from 0 to 1: light up, slide, and drain the gauge. */
export function beatsAt(phase: number): { spotlight: number; progress: number; drained: number } {
  return {
    spotlight: during(phase, 0, 0.18) - during(phase, 0.82, 1),
    progress: during(phase, 0.25, 0.72),
    drained: during(phase, 0.68, 0.98),
  };
}

/** Where the row at a position of the scene's order is drawn, in rows from the top. */
function placeOf(position: Position, slide?: Slide): number {
  if (!slide) return position;
  const { from, to, progress } = slide;
  if (position === from) return from + (to - from) * progress;
  const passed = position >= Math.min(from, to) && position <= Math.max(from, to);
  return passed ? position + Math.sign(from - to) * progress : position;
}

/** Where each item's row and column is drawn. */
export function placesOf({ order, slide }: Scene): Float64Array {
  const places = new Float64Array(order.length);
  order.forEach((item, position) => (places[item] = placeOf(position, slide)));
  return places;
}

export const sameOrder = (a: Order, b: Order): boolean => a.every((item, position) => item === b[position]);

export const sameSetting = (a: Setting, b: Setting): boolean =>
  a.table === b.table && a.draw === b.draw && a.show === b.show && a.endUse === b.endUse && a.bare === b.bare;

export const settingOf = ({ table, draw, show, endUse, bare, fractional }: Scene): Setting => ({
  table,
  draw: fractional ? 'cells' : draw,
  show,
  endUse,
  bare,
});

export function sameScene(a: Scene, b: Scene): boolean {
  const rest = ({ zoom, slide, lastMove, marked, followed, progress, light, pairs, blocks }: Scene): string =>
    JSON.stringify([zoom, slide, lastMove, marked, followed, progress, light, pairs, blocks]);
  const sameHeading = a.heading && b.heading ? sameOrder(a.heading, b.heading) : a.heading === b.heading;
  return (
    sameSetting(a, b) &&
    a.fractional === b.fractional &&
    a.paths === b.paths &&
    rest(a) === rest(b) &&
    sameOrder(a.order, b.order) &&
    sameHeading
  );
}
