import type { ReactNode, SVGProps } from 'react';
import { gridOf, type Layout } from '../../charts/picture/layout';
import type { Position } from '../../core/matrix';
import { grouped } from '../../core/words';
import { useAppState } from '../hooks';

/** The heatmap's rows, in pixels from the top of its square. */
export interface Rows {
  readonly height: number;
  readonly y: (place: number) => number;
  readonly inView: readonly Position[];
  /** Whether each is high enough for a line of type. */
  readonly legible: boolean;
}

export function useRows(layout: Layout, n: number): Rows {
  const zoom = useAppState(({ params }) => params.zoom);
  const { cell, y } = gridOf({ ...layout, top: 0 }, n, zoom);
  const [first, count] = [Math.floor(zoom[2] * n), Math.ceil(n / zoom[0]) + 1];
  return {
    height: cell,
    y,
    inView: Array.from({ length: Math.min(count, n - first) }, (_, i) => first + i),
    legible: cell >= layout.fontSize * 0.85,
  };
}

interface Props extends SVGProps<SVGSVGElement> {
  readonly layout: Layout;
  readonly caption: string;
}

/** The band to the right of the matrix, where something is said about each row. */
export function Strip({ layout: { right, top, side }, caption, ...rest }: Props): ReactNode {
  return (
    <div className="strip" style={{ left: right, top, height: side }} aria-hidden>
      <span className="strip-caption">{caption}</span>
      <svg {...rest} />
    </div>
  );
}

/** Numbers the rows: all of them, or every so many where they are thin. */
export function Positions({ rows, layout }: { rows: Rows; layout: Layout }): ReactNode {
  const stride =
    [1, 5, 10, 20, 50, 100, 200].find((step) => step * rows.height > layout.fontSize * 1.1) ?? 500;
  return rows.inView
    .filter((row) => (row + 1) % stride === 0 && rows.y(row + 0.5) < layout.side - 3)
    .map((row) => (
      <text key={row} className="position" x={4} y={rows.y(row + 0.5)}>
        {grouped(row + 1)}
      </text>
    ));
}
