import { Download } from 'lucide-react';
import { useCallback, useEffect, useRef, type ReactNode } from 'react';
import { contextOf, readableCanvas } from '../../charts/export/canvas';
import { svgFile } from '../../charts/export/svgFile';
import { landscapeSheet, SHEET } from '../../charts/landscape/sheet';
import { readPalette } from '../../charts/palette';
import type { Landscape } from '../../core/landscape';
import type { Table } from '../../core/table';
import { startRankOf } from '../../state/features/compare/landscapes';
import { fileName } from '../../state/features/export/fileName';
import { pngFile } from '../../state/features/export/pngFile';
import { currentExample } from '../../state/store/tables';
import { landscapeData } from '../chart/LandscapeChart';
import { useAppState } from '../hooks';
import { ExportProgress } from '../share/ExportProgress';
import { useExport, type Make } from '../share/useExport';

async function canvasOf(svg: Blob, pixelRatio: number): Promise<HTMLCanvasElement> {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = readableCanvas();
  [canvas.width, canvas.height] = [SHEET.width * pixelRatio, SHEET.height * pixelRatio];
  contextOf(canvas).drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas;
}

export function LandscapeExport({
  table,
  landscapes,
}: {
  table: Table;
  landscapes: readonly Landscape[];
}): ReactNode {
  const { status, save, cancel } = useExport();
  const { apart, credit, start, theme } = useAppState((state) => ({
    apart: state.params.apart,
    credit: currentExample(state)?.credit,
    // A random start says nothing in a figure, but one that was chosen does.
    start: state.params.start.length > 0 ? startRankOf(state) : undefined,
    theme: state.theme,
  }));
  const svg = useCallback(() => {
    const panels = landscapes.map((landscape, side) =>
      landscapeData({ table, landscape, apartFrom: apart ? landscapes[1 - side] : undefined }),
    );
    return svgFile(landscapeSheet(panels, credit, start), SHEET, readPalette(document.body), table.title);
  }, [table, landscapes, apart, credit, start]);
  const preview = useRef<HTMLDivElement>(null);
  useEffect(() => {
    void svg()
      .then((file) => canvasOf(file, 1))
      .then(
        (canvas) => preview.current?.replaceChildren(canvas),
        // An export would meet the same fault, and say so.
        () => undefined,
      );
  }, [svg, theme]);

  const makers: Record<string, Make> = {
    svg,
    png: async (work) => pngFile(contextOf(await canvasOf(await svg(), 2)), work),
  };
  const phrases = [table.title, ...landscapes.map(({ method }) => method), 'landscape'];
  return (
    <>
      <div
        ref={preview}
        className="export-preview"
        role="img"
        aria-label="The landscape as it will be saved"
      />
      <div className="row">
        {Object.entries(makers).map(([format, make]) => (
          <button
            key={format}
            type="button"
            className="button"
            onClick={() => save(fileName(phrases, format), make)}
          >
            <Download />
            {format.toUpperCase()}
          </button>
        ))}
        <p className="muted small">SVG for print, PNG for slides.</p>
      </div>
      <ExportProgress status={status} onCancel={cancel} />
    </>
  );
}
