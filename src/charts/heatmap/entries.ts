import { format } from 'd3-format';
import { decimalText, type Table } from '../../core/table';
import { grouped } from '../../core/words';
import { brief } from '../numbers';
import { fontOf, type Frame } from './frame';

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

/** The size that all entries share: `typical` fits its cell in it, and it is at most a share of a cell high. */
export function entrySize(frame: Frame, typical: number, share: number): number {
  const { grid, palette, scene } = frame;
  const fitting = roomInCell(frame) / widthOf(grouped(typical, scene.table.decimals));
  return Math.max(
    palette.leastFontSize,
    Math.min(grid.cell * share, LARGEST_TYPE, Math.max(COMFORTABLE, fitting)),
  );
}

/** Prints the first of the forms that fits a width, centred on a point. */
export function printEntry(
  { context, palette }: Frame,
  forms: readonly string[],
  [x, y]: readonly [number, number],
  size: number,
  room: number,
): void {
  const least = palette.leastFontSize;
  const fits = (form: string, smallest: number): boolean => widthOf(form) * smallest <= room;
  const text =
    forms.find((form, i) => fits(form, Math.max(least, i ? 0 : Math.min(size, COMFORTABLE)))) ??
    forms.findLast((form) => fits(form, least * NARROWEST));
  if (text === undefined) return;
  context.font = fontOf(palette, Math.max(least, Math.min(size, room / widthOf(text))), 500);
  Object.assign(context, { textAlign: 'center', textBaseline: 'middle' });
  context.fillText(text, x, y + size * 0.04, room + 1);
}
