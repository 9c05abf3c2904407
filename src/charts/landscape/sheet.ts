// Both landscapes as one figure for a file.
import { select } from 'd3-selection';
import { stepMethods } from '../../core/methods';
import { svgElement } from '../export/svgElement';
import type { Size } from '../picture/layout';
import { drawLandscape, landscapeCaption, type LandscapeData } from './chart';

const PANEL: Size = { width: 600, height: 560 };
const [MARGIN, HEAD, FOOT] = [24, 92, 36];
export const SHEET: Size = { width: 2 * PANEL.width + 3 * MARGIN, height: HEAD + PANEL.height + FOOT };

const INHERITED = [
  'fill',
  'stroke',
  'stroke-width',
  'stroke-opacity',
  'stroke-linecap',
  'paint-order',
  'font-size',
  'font-weight',
  'text-anchor',
];

/** A file has no style sheet, so each element takes along what the page's says about it. */
function keepStyles(element: Element, inherited: string[] = []): void {
  const style = getComputedStyle(element);
  const values = INHERITED.map((name) => style.getPropertyValue(name).replace('currentcolor', style.color));
  INHERITED.forEach((name, i) => values[i] !== inherited[i] && element.setAttribute(name, values[i]));
  if (style.opacity !== '1') element.setAttribute('opacity', style.opacity);
  for (const child of element.children) keepStyles(child, values);
}

/** `start` is an order whose two paths are drawn. */
export function landscapeSheet(
  panels: readonly LandscapeData[],
  credit?: string,
  start?: number,
): SVGElement {
  const [{ table }] = panels;
  // Styles apply only within the page.
  const holder = select(document.body).append('div').attr('class', 'chart unseen').style('font-size', '15px');
  const sheet = holder.append('svg').append('g');
  function write(text: string, x: number, y: number, size: number, colour?: string): void {
    const line = svgElement('text', { x, y, 'font-size': size, 'font-weight': colour && 600 }, text);
    if (colour) line.style.fill = colour;
    sheet.append(() => line);
  }
  sheet
    .append('rect')
    .attr('width', SHEET.width)
    .attr('height', SHEET.height)
    .style('fill', 'var(--surface)');
  write(table.title, MARGIN, 32, 20, 'var(--ink)');
  write(landscapeCaption(panels.map(({ landscape }) => landscape)), MARGIN, 55, 15);
  if (credit) write(`Data: ${credit}`, MARGIN, SHEET.height - 12, 12);
  panels.forEach((panel, side) => {
    const left = MARGIN + side * (PANEL.width + MARGIN);
    write(stepMethods[panel.landscape.method].title, left, HEAD - 4, 17, panel.colour);
    const svg = svgElement('svg', { x: left, y: HEAD, ...PANEL, overflow: 'visible' }) as SVGSVGElement;
    sheet.append(() => svg);
    drawLandscape(svg, PANEL, panel).showRoute(start === undefined ? undefined : { start, time: 0 });
  });
  const content = sheet.node() as SVGElement;
  keepStyles(content);
  sheet.selectAll('[style]').attr('style', null);
  holder.remove();
  return content;
}
