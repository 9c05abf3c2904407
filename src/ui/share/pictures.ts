import { contextOf } from '../../charts/export/canvas';
import { ordersOf, type Figure } from '../../charts/export/figure';
import { Sheet, type Format } from '../../charts/export/sheet';
import { SvgDrawing } from '../../charts/export/svgDrawing';
import { svgFile } from '../../charts/export/svgFile';
import { readPalette, type Palette } from '../../charts/palette';
import { clamped } from '../../charts/picture/layout';
import { gifFile, type Camera } from '../../state/features/export/gifFile';
import { pngFile } from '../../state/features/export/pngFile';
import { breathe, type Work } from '../../state/features/export/work';
import { fallOf } from '../../state/playback/clock';
import { timelineOf } from '../../state/playback/timeline';
import { runPanels, type Snapshot } from './snapshot';

/** The page's theme, with type of one size whatever the screen. */
const paletteNow = (): Palette => ({ ...readPalette(document.body), fontSize: 12, leastFontSize: 7 });

/** Tall enough to label every row of Knuth's table. */
const heightFor = ({ table, panels }: Figure): number =>
  panels[0].scene.draw === 'paths' ? 560 : Math.min(1056, Math.max(560, table.matrix.n * 13 + 28));

async function fill(sheet: Sheet, panels: Figure['panels'], work: Work, ms = 0): Promise<Sheet> {
  await breathe(work);
  for (const [index, panel] of panels.entries())
    for (const stages = sheet.show(index, panel, ms); !stages.next().done;) await breathe(work);
  return sheet;
}

async function drawn(figure: Figure, format: Format, work: Work): Promise<Sheet> {
  await document.fonts.ready;
  await breathe(work);
  return fill(new Sheet(figure, paletteNow(), format), figure.panels, work);
}

export async function previewPicture(figure: Figure, work: Work): Promise<HTMLCanvasElement> {
  const pictureHeight = heightFor(figure);
  return (await drawn(figure, { pictureHeight, pixelRatio: Math.min(1, 600 / pictureHeight) }, work)).canvas;
}

export async function pngPicture(figure: Figure, work: Work): Promise<Blob> {
  const { canvas } = await drawn(figure, { pictureHeight: heightFor(figure), pixelRatio: 2 }, work);
  return pngFile(contextOf(canvas), work);
}

export async function svgPicture(figure: Figure, work: Work): Promise<Blob> {
  const drawing = new SvgDrawing((cells) => pngFile(cells, work));
  const format = { pictureHeight: heightFor(figure), pixelRatio: 1, newCanvas: drawing.newCanvas };
  const sheet = await drawn(figure, format, work);
  return svgFile(
    await drawing.contentOf(sheet.canvas),
    sheet,
    paletteNow(),
    figure.table.title,
    ordersOf(figure),
  );
}

export function gifPicture({ state, figure }: Snapshot, work: Work): Promise<Blob> {
  // Every pixel that moves costs bytes, so a few rows get less room.
  const pictureHeight = clamped(figure.table.matrix.n * 14, 364, figure.panels.length > 1 ? 424 : 504);
  function newCamera(): Camera {
    const sheet = new Sheet(figure, paletteNow(), { pictureHeight, pixelRatio: 1 });
    return async (cursor, ms) => {
      await fill(sheet, runPanels(state, cursor), work, ms);
      return contextOf(sheet.canvas).getImageData(0, 0, sheet.width, sheet.height);
    };
  }
  return gifFile(timelineOf(state).length, fallOf(state), newCamera, work);
}
