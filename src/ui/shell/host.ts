// Manners toward the page around a frame: a course page, or a deck of slides.

const isFramed = window.parent !== window;
/** A touch need not give a frame the focus. */
let touched = false;

/** Whether the user is in the page around this one. The focus and the scrolling are then not ours to move. */
const isUserOutside = (): boolean => isFramed && !touched && !document.hasFocus();

/** In a frame, makes `focus` and `scrollIntoView` do nothing while the user is outside it, whoever calls them. */
export function respectHost(): void {
  if (!isFramed) return;
  addEventListener('pointerdown', () => (touched = true), true);
  addEventListener('blur', () => (touched = false));
  for (const [prototype, name] of [
    [HTMLElement.prototype, 'focus'],
    [SVGElement.prototype, 'focus'],
    [Element.prototype, 'scrollIntoView'],
  ] as const) {
    const native: (...given: unknown[]) => void = Reflect.get(prototype, name);
    Reflect.set(prototype, name, function (this: Element, ...given: unknown[]) {
      if (!isUserOutside()) native.apply(this, given);
    });
  }
}

/** A dialog focuses its first control as it opens, unless it is inert just then. */
export function showModal(dialog: HTMLDialogElement): void {
  dialog.inert = isUserOutside();
  dialog.showModal();
  dialog.inert = false;
}

/** Gives the keyboard back to the page around this one. False if there is none. */
export function leaveFrame(): boolean {
  if (!isFramed) return false;
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  window.parent.focus();
  return true;
}
