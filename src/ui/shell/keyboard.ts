import { commandForKey } from '../../state/app/commands';

const keyNames: Record<string, string> = {
  ' ': 'Space',
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  '-': '−',
};

export function keyName(key: string): string {
  return keyNames[key] ?? key.replace(/\b[a-z]$/, (letter) => letter.toUpperCase());
}

function keyOf({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  const plain = key.length === 1 ? key.toLowerCase() : key;
  return ctrlKey || metaKey ? `Ctrl+${shiftKey ? 'Shift+' : ''}${plain}` : plain;
}

/** Whether the focused control has its own use for a key. */
function needs(control: Element, key: string): boolean {
  if (control.matches('[data-scrubber]')) return false;
  if (control.matches('[type=range], [type=radio]')) return /^(Arrow|Home|End)/.test(key);
  if (control.matches('.long-list')) return /^(Home|End)/.test(key);
  return control.matches('button, summary, [type=checkbox]') && key === ' ';
}

/** Runs the commands' keys. A control that was reached by keyboard keeps its own; one that was clicked does not. */
export function listenToKeys(): void {
  let clicked: Element | null = null;
  addEventListener(
    'pointerdown',
    ({ target }) =>
      (clicked = target instanceof Element ? target.closest('button, input, [tabindex]') : null),
    true,
  );
  addEventListener('keydown', (event) => {
    const { target } = event;
    if (event.key === 'Tab') clicked = null;
    if (
      event.defaultPrevented ||
      event.altKey ||
      !(target instanceof Element) ||
      document.querySelector('dialog[open]')
    )
      return;
    if (
      target.matches('textarea, select, input:not([type=range], [type=radio], [type=checkbox], [type=file])')
    )
      return;
    const key = keyOf(event);
    const command = target !== clicked && needs(target, key) ? undefined : commandForKey(key);
    if (!command) return;
    event.preventDefault();
    command.run();
  });
}
