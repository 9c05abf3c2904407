import { format } from 'd3-format';
import type { Item } from '../../core/matrix';
import { decimalText, type Table } from '../../core/table';
import { grouped } from '../../core/words';
import { brief } from '../numbers';
import type { ValueAt } from '../shading';
import { fontOf, opacityOf, type Frame } from './frame';
import { forEachInView } from './lattice';
import { clamped } from './layout';

const LARGEST_TYPE = 36;
/** Below this size, a shorter form of a number reads better than a smaller one. */
const COMFORTABLE = 10;
/** Where the type may not shrink, it may be narrowed to this share. */
const NARROWEST = 0.78;

/** A number's width in type of size 1. */
export const widthOf = (text: string): number => 0.61 * (text.length - (text.split(/[.,]/).length - 1) / 2);

const roughly = format('.2~s');

/** An amount's forms, from the exactest to the shortest. */
export function formsOf(table: Table, value: number): string[] {
  const real = value / 10 ** table.decimals;
  const forms = [grouped(value, table.decimals), decimalText(value, table.decimals), brief(table, value)];
  return Math.abs(real) < 1000 ? forms : [...forms, roughly(real).replace('G', 'B')];
}

export const roomInCell = ({ grid }: Frame): number => Math.min(grid.cell - 3, grid.cell * 0.88);

/** One notation and one size for all the entries in view. */
export interface EntryStyle {
  readonly size: number;
  /** An entry in that notation, and then in any shorter ones. */
  readonly formsOf: (value: number) => string[];
}

/**
 * The exactest notation in which all fit their cells, in type that is at most a share of a cell high. Where one
 * cannot fit, none is printed: a class would take the gap for a zero.
 */
export function entryStyle(frame: Frame, valueAt: ValueAt, share: number): EntryStyle | undefined {
  const { grid, palette, scene } = frame;
  const allFormsOf = (value: number): string[] =>
    scene.fractional ? [String(value)] : formsOf(scene.table, value);
  const widest = [0, 0, 0, 0];
  forEachInView(frame, (a, b) => {
    const forms = allFormsOf(valueAt(a, b));
    widest.forEach(
      (width, i) => (widest[i] = Math.max(width, widthOf(forms[Math.min(i, forms.length - 1)]))),
    );
  });
  const least = palette.leastFontSize;
  if (widest[widest.length - 1] * least * NARROWEST > roomInCell(frame)) return undefined;
  const largest = Math.max(least, Math.min(grid.cell * share, LARGEST_TYPE));
  const sizes = widest.map((width) => Math.min(largest, roomInCell(frame) / width));
  const first = sizes.findIndex((size, i) => size >= Math.max(least, i ? 0 : Math.min(largest, COMFORTABLE)));
  const notation = first < 0 ? sizes.length - 1 : first;
  return {
    size: Math.max(least, sizes[notation]),
    formsOf(value) {
      const forms = allFormsOf(value);
      return forms.slice(Math.min(notation, forms.length - 1));
    },
  };
}

/** The opacity of an entry's number. It fades while another row or column drifts over its cell. */
export function numberOpacity(frame: Frame, a: Item, b: Item): number {
  const { drifting, places } = frame;
  const nearest = (item: Item): number =>
    places.reduce(
      (least, place, other) => (other === item ? least : Math.min(least, Math.abs(place - places[item]))),
      1,
    );
  const clear = drifting ? clamped((Math.min(nearest(a), nearest(b)) - 0.6) / 0.3, 0, 1) : 1;
  return clear * Math.max(0.3, opacityOf(frame, a, b));
}

const fits = (form: string, size: number, room: number): boolean => widthOf(form) * size <= room + 0.01;

/** Whether one of the forms fits a width, in the least type and narrowed. */
export const canPrint = ({ palette }: Frame, forms: readonly string[], room: number): boolean =>
  forms.some((form) => fits(form, palette.leastFontSize * NARROWEST, room));

/** Prints the first of the forms that fits a width, centred on a point. */
export function printEntry(
  { context, palette }: Frame,
  forms: readonly string[],
  [x, y]: readonly [number, number],
  size: number,
  room: number,
): void {
  const least = palette.leastFontSize;
  const text =
    forms.find((form) => fits(form, least, room)) ??
    forms.findLast((form) => fits(form, least * NARROWEST, room));
  if (text === undefined) return;
  context.font = fontOf(palette, Math.max(least, Math.min(size, room / widthOf(text))), 500);
  Object.assign(context, { textAlign: 'center', textBaseline: 'middle' });
  context.fillText(text, x, y + size * 0.04, room + 1);
}
