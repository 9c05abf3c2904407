import fontUrl from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url';
import type { Size } from '../picture/layout';
import type { Palette } from '../palette';
import { dataUrlOf, svgElement } from './svgElement';

/** Labels were fitted in the page's font, so the file carries it. Without it, a like one serves. */
async function fontRule(): Promise<string> {
  const response = await fetch(fontUrl).catch(() => undefined);
  if (!response?.ok) return '';
  const font = new Blob([await response.blob()], { type: 'font/woff2' });
  return `@font-face{font-family:Inter;font-weight:100 900;src:url(${await dataUrlOf(font)})}`;
}

/** A drawing as an SVG document that needs no other file. */
export async function svgFile(
  content: SVGElement,
  { width, height }: Size,
  { fontFamily }: Palette,
  title: string,
  description = '',
): Promise<Blob> {
  const viewBox = `0 0 ${width} ${height}`;
  const svg = svgElement('svg', { width, height, viewBox, 'font-family': fontFamily, role: 'img' });
  svg.append(
    svgElement('title', {}, title),
    svgElement('desc', {}, description),
    svgElement('style', {}, await fontRule()),
    content,
  );
  const text = new XMLSerializer().serializeToString(svg);
  return new Blob(['<?xml version="1.0" encoding="UTF-8"?>\n', text, '\n'], { type: 'image/svg+xml' });
}
