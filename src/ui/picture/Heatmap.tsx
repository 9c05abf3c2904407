import { useLayoutEffect, useRef, useState, type PointerEvent, type ReactNode } from 'react';
import type { Layout } from '../../charts/heatmap/layout';
import { Painter } from '../../charts/heatmap/painter';
import { sameScene, type Scene } from '../../charts/heatmap/scene';
import { zoomable } from '../../charts/heatmap/zooming';
import { readPalette } from '../../charts/palette';
import { setParams } from '../../state/store/navigation';
import { store, type State } from '../../state/store/store';
import { useAppState, useLook, useSize } from '../hooks';
import { listScene } from './shownScenes';
import { Tooltip, type Pointed } from './Tooltip';
import { useShading } from './useShading';

interface Props {
  /** Called on each change of the store, outside React. It must keep its identity between renders. */
  readonly scene: (state: State) => Scene | undefined;
  readonly label: string;
  /** Drawn over the canvas, once its layout is known. */
  readonly children?: (layout: Layout) => ReactNode;
}

/** The matrix. It follows the store by itself, so a frame of animation renders no React tree. */
export function Heatmap({ scene, label, children }: Props): ReactNode {
  const [box, size] = useSize<HTMLDivElement>();
  const canvas = useRef<HTMLCanvasElement>(null);
  const square = useRef<HTMLDivElement>(null);
  const table = useAppState((state) => state.table);
  const shaded = useShading(table)?.table;
  const look = useLook();
  const [painter, setPainter] = useState<Painter>();
  const [pointed, setPointed] = useState<Pointed>();
  const [fault, setFault] = useState<{ error: unknown }>();
  const point = useRef<(event?: PointerEvent) => void>(undefined);
  // Thrown while rendering, a fault from outside React reaches the error boundary.
  if (fault) throw fault.error;

  useLayoutEffect(() => listScene({ label, scene }), [label, scene]);

  useLayoutEffect(() => {
    if (canvas.current && size && shaded)
      setPainter(new Painter(canvas.current, shaded, size, readPalette(canvas.current), devicePixelRatio));
  }, [size, shaded, look]);

  useLayoutEffect(() => {
    if (!painter || !square.current) return;
    const showZoom = zoomable(square.current, painter.layout.side, painter.table.matrix.n, (zoom) =>
      setParams({ zoom }),
    );
    let pointer: PointerEvent | undefined;
    let shown: Scene | undefined;
    let shownHover = '';
    let due = false;

    function paint(): void {
      due = false;
      const next = scene(store.getState());
      if (!painter || next?.table !== painter.table) return;
      const corner = pointer && canvas.current?.getBoundingClientRect();
      const hover =
        pointer &&
        corner &&
        painter.hoverAt(next, pointer.clientX - corner.left, pointer.clientY - corner.top);
      if (pointer || shownHover)
        setPointed(hover && pointer && { scene: next, hover, x: pointer.clientX, y: pointer.clientY });
      const hoverKey = hover ? `${hover.row} ${hover.column}` : '';
      if (shown && sameScene(shown, next) && hoverKey === shownHover) return;
      [shown, shownHover] = [next, hoverKey];
      showZoom(next.zoom);
      painter.paint(next, hover);
    }
    // One change often sets off others. A microtask paints them together, still within the frame.
    function schedule(): void {
      if (due) return;
      due = true;
      queueMicrotask(() => {
        try {
          if (due) paint();
        } catch (error) {
          setFault({ error });
        }
      });
    }
    point.current = (event) => {
      pointer = event;
      schedule();
    };
    paint();
    const stop = store.subscribe(schedule);
    return () => {
      stop();
      due = false;
      setPointed(undefined);
    };
  }, [painter, scene]);

  const layout = painter?.table === table ? painter?.layout : undefined;
  return (
    <div
      className="heatmap"
      ref={box}
      onPointerDown={(event) => point.current?.(event)}
      onPointerMove={(event) => point.current?.(event.buttons === 0 ? event : undefined)}
      onPointerCancel={() => point.current?.()}
      onPointerLeave={(event) => event.pointerType !== 'touch' && point.current?.()}
    >
      <canvas ref={canvas} role="img" aria-label={label} data-testid="heatmap" />
      <div
        ref={square}
        className="heatmap-square"
        style={layout && { left: layout.left, top: layout.top, width: layout.side, height: layout.side }}
      />
      {layout && children?.(layout)}
      {pointed && <Tooltip {...pointed} />}
    </div>
  );
}
