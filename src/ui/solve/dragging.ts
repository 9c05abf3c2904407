import { attemptOf } from '../../state/features/solve/attempt';
import { dragTo, drop, draggedMoveOf, pickUp, putBack } from '../../state/features/solve/drag';
import { store } from '../../state/store/store';
import { handScene } from './scenes';

/** A finger that rests on the matrix this long lifts its row. One that moves sooner scrolls the page. */
const LONG_PRESS_MS = 300;
/** In pixels: a pointer that strays less than this has clicked. */
const SLACK = { mouse: 3, touch: 6 };
/** How far one movement beyond its edge pans a zoomed picture, as a share of what is in view. */
const OVERSHOOT = 0.02;

interface Press {
  readonly id: number;
  readonly y: number;
  /** Set once the row is lifted: where it was gripped, in rows from its top. */
  grip?: number;
  wasHeld?: boolean;
  dragged?: boolean;
}

/**
 * Lets a pointer drag the rows of a heatmap. `handle` covers the labels, and is as high as the matrix.
 * Returns the function that ends this.
 */
export function listenToDrags(board: HTMLElement, handle: HTMLElement): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false };
  let press: Press | undefined;
  let timer: number | undefined;

  function placeAt(clientY: number): number {
    const { table, params } = store.getState();
    const [scale, , offset] = params.zoom;
    const { top, height } = handle.getBoundingClientRect();
    const share = Math.max(-OVERSHOOT, Math.min(1 + OVERSHOOT, (clientY - top) / height));
    return (offset + share / scale) * (table?.matrix.n ?? 0);
  }

  function lift(pressed: Press): void {
    const state = store.getState();
    const place = placeAt(pressed.y);
    const item = handScene(state)?.order[Math.floor(place)];
    const from = item === undefined ? undefined : attemptOf(state)?.order.indexOf(item);
    if (from === undefined) return;
    pressed.grip = place - Math.floor(place);
    pressed.wasHeld = draggedMoveOf(state)?.from === from;
    if (!pressed.wasHeld) pickUp(from);
    board.setPointerCapture(pressed.id);
  }

  function release(): void {
    clearTimeout(timer);
    press = undefined;
  }

  function onDown({ target, pointerId, pointerType, clientY, button, isPrimary }: PointerEvent): void {
    if (!isPrimary) return clearTimeout(timer);
    // On a zoomed matrix a drag pans, so there only the labels lift a row.
    const onCells = target instanceof Element && target.matches('.heatmap-square:not(.zoomed)');
    if (button !== 0 || (target !== handle && !onCells)) return;
    press = { id: pointerId, y: clientY };
    if (onCells && pointerType === 'touch') timer = window.setTimeout(lift, LONG_PRESS_MS, press);
    else lift(press);
  }

  function onMove({ pointerId, pointerType, clientY }: PointerEvent): void {
    if (pointerId !== press?.id) return;
    if (!press.dragged && Math.abs(clientY - press.y) < SLACK[pointerType === 'touch' ? 'touch' : 'mouse'])
      return;
    if (press.grip === undefined) return release();
    press.dragged = true;
    dragTo(placeAt(clientY) - press.grip);
  }

  /** A click leaves the item in hand, to be aimed at leisure, and a second click drops it. */
  function onUp({ pointerId }: PointerEvent): void {
    if (pointerId !== press?.id) return;
    if (press.dragged || press.wasHeld) drop();
    release();
  }

  function onCancel({ pointerId }: PointerEvent): void {
    if (pointerId !== press?.id) return;
    if (press.grip !== undefined) putBack();
    release();
  }

  board.addEventListener('pointerdown', onDown, options);
  board.addEventListener('pointermove', onMove, options);
  board.addEventListener('pointerup', onUp, options);
  board.addEventListener('pointercancel', onCancel, options);
  // A lifted row keeps the page from scrolling or opening a menu.
  for (const type of ['touchmove', 'contextmenu'])
    board.addEventListener(type, (event) => press?.grip !== undefined && event.preventDefault(), options);
  return () => {
    release();
    listening.abort();
  };
}
