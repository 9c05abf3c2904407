import type { Context } from '../picture/frame';
import { contextOf, readableCanvas } from './canvas';
import { dataUrlOf, svgElement, type Attributes } from './svgElement';
import { SvgPath } from './svgPath';

const anchors: Partial<Record<CanvasTextAlign, string>> = { center: 'middle', right: 'end' };

type PngEncoder = (context: CanvasRenderingContext2D) => Promise<Blob>;

/**
 * Hands out canvases that record what is drawn on them as SVG, so that the page's own painter makes the file.
 * A real context still keeps the state and measures the text: only the calls that would mark it are replaced.
 */
export class SvgDrawing {
  private readonly groups = new Map<CanvasImageSource, SVGElement>();
  private readonly pending: (() => Promise<void>)[] = [];
  private clips = 0;

  constructor(private readonly encodePng: PngEncoder) {}

  readonly newCanvas = (): HTMLCanvasElement => {
    const canvas = readableCanvas();
    const group = svgElement('g');
    this.groups.set(canvas, group);
    this.record(contextOf(canvas), group);
    return canvas;
  };

  /** What has been drawn on one of these canvases. */
  async contentOf(canvas: HTMLCanvasElement): Promise<SVGElement> {
    for (const finish of this.pending.splice(0)) await finish();
    return this.groups.get(canvas) ?? svgElement('g');
  }

  /** Gives an image element its pixels, as a PNG. */
  private embed(pixels: ImageData, image: SVGElement): void {
    const context = contextOf(
      Object.assign(readableCanvas(), { width: pixels.width, height: pixels.height }),
    );
    context.putImageData(pixels, 0, 0);
    this.pending.push(async () => {
      const url = await dataUrlOf(await this.encodePng(context));
      image.setAttributeNS('http://www.w3.org/1999/xlink', 'xlink:href', url);
    });
  }

  private record(context: Context, root: SVGElement): void {
    const { save, restore } = context;
    let parent = root;
    const saved: SVGElement[] = [];
    const path = new SvgPath();

    function add(name: string, attributes: Attributes, text?: string): SVGElement {
      const { a, b, c, d, e, f, isIdentity } = context.getTransform();
      const transform = isIdentity ? undefined : `matrix(${[a, b, c, d, e, f].map((x) => +x.toFixed(4))})`;
      const opacity = context.globalAlpha < 1 ? context.globalAlpha : undefined;
      return parent.appendChild(svgElement(name, { ...attributes, transform, opacity }, text));
    }
    const filled = (): Attributes => ({ fill: String(context.fillStyle) });
    const stroked = (): Attributes => ({
      fill: 'none',
      stroke: String(context.strokeStyle),
      'stroke-width': context.lineWidth,
      'stroke-dasharray': context.getLineDash().join(' ') || undefined,
    });

    Object.assign(context, {
      records: true,
      ...path.calls,
      save() {
        saved.push(parent);
        save.call(context);
      },
      restore() {
        parent = saved.pop() ?? parent;
        restore.call(context);
      },
      fill: () => add('path', { d: path.data, ...filled() }),
      stroke: () => add('path', { d: path.data, ...stroked() }),
      fillRect: (x, y, width, height) => add('rect', { x, y, width, height, ...filled() }),
      strokeRect: (x, y, width, height) => add('rect', { x, y, width, height, ...stroked() }),
      clip: () => {
        const id = `clip-${++this.clips}`;
        add('clipPath', { id }).append(svgElement('path', { d: path.data }));
        parent = add('g', { 'clip-path': `url(#${id})` });
      },
      fillText(text, x, y, room = Infinity) {
        const [, weight, size] = /(?:(\d00|bold) )?([\d.]+)px/.exec(context.font) ?? [];
        const type = { 'font-size': +size, 'font-weight': weight, 'text-anchor': anchors[context.textAlign] };
        const { width, alphabeticBaseline } = context.measureText(text);
        const narrowed = width > room && { textLength: room, lengthAdjust: 'spacingAndGlyphs' };
        // Drawing programs disagree on every baseline but the alphabetic one.
        const element = add(
          'text',
          { x, y: y - alphabeticBaseline, ...type, ...narrowed, ...filled() },
          text,
        );
        const { fullText = text } = context;
        if (fullText !== text)
          parent.appendChild(svgElement('g')).append(svgElement('title', {}, fullText), element);
      },
      putImageData: (pixels: ImageData, x: number, y: number) => {
        // Drawing programs know the attribute's old value, and browsers the style's new one.
        const sharp = { 'image-rendering': 'optimizeSpeed', style: 'image-rendering:pixelated' };
        this.embed(pixels, add('image', { x, y, width: pixels.width, height: pixels.height, ...sharp }));
      },
      drawImage: (image: CanvasImageSource, x: number, y: number) => {
        const recorded = this.groups.get(image);
        if (recorded) add('g', {}).appendChild(recorded).setAttribute('transform', `translate(${x} ${y})`);
      },
    } satisfies Partial<Context>);
  }
}
