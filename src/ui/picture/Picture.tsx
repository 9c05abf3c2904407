import { useCallback, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { Layout } from '../../charts/picture/layout';
import { drawingOf, Painter, type Choice } from '../../charts/picture/painter';
import { Projector, type Pointed } from '../../charts/picture/projector';
import { sameSetting, settingOf, type Scene, type Setting, type Zoom } from '../../charts/picture/scene';
import { zoomable } from '../../charts/picture/zooming';
import { readPalette } from '../../charts/palette';
import type { Sliced } from '../../core/slices';
import { useLook, useSize } from '../hooks';
import { useSliced } from '../useSliced';
import { listScene, showKey } from './shownScenes';
import { Tooltip } from './Tooltip';

/** Scenes that change without React's knowing, so that a frame of animation renders no tree. */
export interface SceneFeed {
  readonly read: () => Scene | undefined;
  /** Returns the function that ends the subscription. */
  readonly subscribe: (onChange: () => void) => () => void;
}

export interface PictureProps {
  readonly label: string;
  /** Whether it glides to another order of the same table, rather than jumping there. */
  readonly glides?: boolean;
  readonly onChoose?: (choice: Choice) => void;
  /** Drawn over the canvas, once its layout is known. */
  readonly children?: (layout: Layout) => ReactNode;
}

interface Props extends PictureProps {
  readonly scene: Scene | SceneFeed | undefined;
  /** Without it the picture cannot be zoomed. It must keep its identity between renders. */
  readonly onZoom?: (zoom: Zoom) => void;
}

/** A setting whose passes over the matrix are done. While those of a large one run, it is still the one before. */
function usePrepared(setting: Setting | undefined): Setting | undefined {
  return useSliced(
    useCallback(
      function* (): Sliced<Setting | undefined> {
        if (setting) yield* drawingOf(setting).prepare(setting);
        return setting;
      },
      [setting],
    ),
  );
}

/** A table in some order, in any of the drawings. It fills its box. */
export function Picture({ scene, label, glides = false, onZoom, onChoose, children }: Props): ReactNode {
  const [box, size] = useSize<HTMLDivElement>();
  const canvas = useRef<HTMLCanvasElement>(null);
  const square = useRef<HTMLDivElement>(null);
  const look = useLook();
  const [setting, setSetting] = useState<Setting>();
  const prepared = usePrepared(setting);
  const [painter, setPainter] = useState<Painter>();
  const [pointed, setPointed] = useState<Pointed>();
  const [fault, setFault] = useState<{ error: unknown }>();
  const [projector] = useState(
    () => new Projector({ onPointed: setPointed, onKey: showKey, onFault: (error) => setFault({ error }) }),
  );
  // Thrown while rendering, a fault from outside React reaches the error boundary.
  if (fault) throw fault.error;

  useLayoutEffect(() => listScene({ label, scene: () => projector.scene }), [label, projector]);

  useLayoutEffect(() => {
    const feed = scene && 'read' in scene ? scene : { read: () => scene, subscribe: () => () => undefined };
    let known: Setting | undefined;
    function read(): Scene | undefined {
      const next = feed.read();
      const wanted = next && settingOf(next);
      if (wanted && !(known && sameSetting(known, wanted)))
        setSetting((before) => (before && sameSetting(before, wanted) ? before : wanted));
      known = wanted;
      return next;
    }
    projector.follow(read, glides);
    return feed.subscribe(projector.refresh);
  }, [projector, scene, glides]);

  useLayoutEffect(() => {
    if (canvas.current && size && prepared)
      setPainter(new Painter(canvas.current, prepared, size, readPalette(canvas.current), devicePixelRatio));
  }, [size, prepared, look]);

  useLayoutEffect(() => {
    if (!painter || !square.current || !canvas.current) return;
    const { layout, setting } = painter;
    const zooms = onZoom && setting.draw !== 'paths';
    const showZoom = zooms
      ? zoomable(square.current, layout.side, setting.table.matrix.n, onZoom)
      : undefined;
    return projector.start(painter, canvas.current, showZoom);
  }, [projector, painter, onZoom]);

  const layout = painter?.setting.table === setting?.table ? painter?.layout : undefined;
  return (
    <div
      className="heatmap"
      ref={box}
      onPointerDown={(event) => projector.point(event)}
      onPointerMove={(event) => projector.point(event.buttons === 0 ? event : undefined)}
      onClick={(event) => {
        const choice = onChoose && projector.choiceAt(event);
        if (choice) onChoose(choice);
      }}
      onPointerCancel={() => projector.point()}
      onPointerLeave={(event) => event.pointerType !== 'touch' && projector.point()}
    >
      <canvas
        ref={canvas}
        role="img"
        aria-label={label}
        data-testid="heatmap"
        data-draw={painter && (painter.setting.draw ?? 'cells')}
      />
      <div
        // The zoom's listeners go with their element.
        key={String(painter?.setting.draw === 'paths')}
        ref={square}
        className="heatmap-square"
        style={
          layout && {
            left: layout.left,
            top: layout.top,
            width: layout.right - layout.left,
            height: layout.side,
          }
        }
      />
      {layout && children?.(layout)}
      {pointed && <Tooltip {...pointed} />}
    </div>
  );
}
