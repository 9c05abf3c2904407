import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import type { Zoom } from './scene';

/** The closest zoom leaves about six rows in view. */
export const closestZoom = (n: number): number => Math.max(1, n / 6);

/** Keeps the view inside the matrix, at a precision that reads well in a link. */
function bounded([scale, x, y]: Zoom, n: number): Zoom {
  const k = Math.min(closestZoom(n), Math.max(1, scale));
  const within = (offset: number): number => Math.min(1 - 1 / k, Math.max(0, offset));
  const round = (value: number): number => Number(value.toFixed(5));
  return [round(k), round(within(x)), round(within(y))];
}

/** Zooms about the middle of the view. */
export function zoomedBy([scale, x, y]: Zoom, factor: number, n: number): Zoom {
  const k = Math.min(closestZoom(n), Math.max(1, scale * factor));
  const shift = (1 / scale - 1 / k) / 2;
  return bounded([k, x + shift, y + shift], n);
}

/** Lets wheel, drag and pinch zoom a square element. Returns the function that tells it of the zoom in force. */
export function zoomable(
  square: HTMLElement,
  side: number,
  n: number,
  onZoom: (zoom: Zoom) => void,
): (zoom: Zoom) => void {
  let current: Zoom | undefined;
  const zoomedIn = (): boolean => (current?.[0] ?? 1) > 1;
  const pageScrolls = (): boolean => document.documentElement.scrollHeight > innerHeight + 1;
  const corners: [[number, number], [number, number]] = [
    [0, 0],
    [side, side],
  ];
  const behaviour = zoom<HTMLElement, unknown>()
    .extent(corners)
    .translateExtent(corners)
    .scaleExtent([1, closestZoom(n)])
    // Until the picture is zoomed, one finger and the wheel are left to scroll the page.
    .filter((event: MouseEvent | TouchEvent) => {
      if ('touches' in event) return zoomedIn() || event.touches.length > 1;
      if (event.type === 'wheel') return zoomedIn() || event.ctrlKey || !pageScrolls();
      return event.button === 0 && zoomedIn();
    })
    .on('zoom', ({ transform: { k, x, y }, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
      if (sourceEvent) onZoom((current = bounded([k, -x / k / side, -y / k / side], n)));
    });
  const selection = select(square).call(behaviour).on('dblclick.zoom', null);

  return (next) => {
    square.classList.toggle('zoomed', next[0] > 1);
    if (next === current) return;
    const [k, x, y] = (current = next);
    selection.property('__zoom', zoomIdentity.scale(k).translate(-x * side, -y * side));
  };
}
