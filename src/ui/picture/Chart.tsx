import '../chart/chart.css';
import { useLayoutEffect, useRef, type EffectCallback, type ReactNode } from 'react';
import type { Size } from '../../charts/picture/layout';
import { useLook, useSize } from '../hooks';

/** Fills the svg element. It may return a function that ends whatever it started. */
export type Draw = (svg: SVGSVGElement, size: Size) => ReturnType<EffectCallback>;

/** Gives a chart from charts/ its box, and draws it again when the box or `draw` changes. */
export function Chart({ label, draw }: { label: string; draw: Draw }): ReactNode {
  const [box, size] = useSize<HTMLDivElement>();
  const svg = useRef<SVGSVGElement>(null);
  const look = useLook();
  useLayoutEffect(() => (svg.current && size ? draw(svg.current, size) : undefined), [draw, size, look]);
  return (
    <div className="chart" ref={box}>
      <svg ref={svg} role="img" aria-label={label} />
    </div>
  );
}
