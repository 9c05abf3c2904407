import { format } from 'd3-format';
import type { Item } from '../../core/matrix';
import { decimalText } from '../../core/table';
import { grouped } from '../../core/words';
import { brief } from '../numbers';
import { PRINTED_UP_TO, type ValueAt } from '../shading';
import { fontOf, opacityOf, type Frame } from './frame';

/** A larger matrix prints its entries once it is zoomed to cells of this size. */
const PRINTED_FROM = 34;
const LARGEST_TYPE = 36;
/** A digit's width, as a share of the type's size. */
const DIGIT = 0.61;

export const printsEntries = ({ scene, grid }: Frame): boolean =>
  scene.order.length <= PRINTED_UP_TO || (grid.cell >= PRINTED_FROM && (scene.zoom?.[0] ?? 1) > 1);

const roughly = format('.2~s');

/**
 * Returns the function that prints an entry, in the exactest form that fits its cell. `share` is the most that
 * the type may take of a cell's height, and `typical` an entry that should fit in the type that all share.
 */
export function entryPrinter(
  frame: Frame,
  valueAt: ValueAt,
  typical: number,
  share: number,
): (a: Item, b: Item, placeFor: (width: number, height: number) => [x: number, y: number]) => void {
  const { context, grid, palette, scene } = frame;
  const { table } = scene;
  const least = palette.leastFontSize;
  const sizeToFit = (text: string): number =>
    Math.min(grid.cell - 3, grid.cell * 0.88) /
    (DIGIT * (text.length - 0.5 * (text.split(/[.,]/).length - 1)));
  const even = Math.max(10, sizeToFit(grouped(typical, table.decimals)));
  const largest = Math.max(least, Math.min(grid.cell * share, LARGEST_TYPE, even));
  return (a, b, placeFor) => {
    const value = valueAt(a, b);
    const real = value / 10 ** table.decimals;
    const forms = scene.fractional
      ? [String(value)]
      : [grouped(value, table.decimals), decimalText(value, table.decimals), brief(table, value)];
    if (Math.abs(real) >= 1000) forms.push(roughly(real).replace('G', 'B'));
    const text = forms.find((form, i) => sizeToFit(form) >= Math.max(least, i ? 0 : Math.min(largest, 10)));
    if (text === undefined) return;
    const size = Math.min(largest, sizeToFit(text));
    context.font = fontOf(palette, size, 500);
    context.globalAlpha = Math.max(0.3, opacityOf(frame, a, b));
    context.fillText(text, ...placeFor(DIGIT * size * text.length, size));
  };
}
