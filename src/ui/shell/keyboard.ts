import { commandForKey } from '../../state/app/commands';
import { store } from '../../state/store/store';
import { leaveFrame } from './host';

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

/** Whether a key that no command wants is for the page around this one. */
function isForHost(key: string, target: Element): boolean {
  if (key === 'Escape') return !document.querySelector('dialog[open]');
  // A frame that shows the whole page needs the clicker's keys for scrolling.
  const { embed, present } = store.getState().params;
  return /^Page(Up|Down)$/.test(key) && (embed || present) && !target.matches('textarea');
}

const FIELDS = 'textarea, select, input:not([type=range], [type=radio], [type=checkbox], [type=file])';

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
    if (event.defaultPrevented || event.altKey || !(target instanceof Element)) return;
    const key = keyOf(event);
    const taken =
      document.querySelector('dialog[open]') ||
      target.matches(FIELDS) ||
      (target !== clicked && needs(target, key));
    const command = taken ? undefined : commandForKey(key);
    // A key that is held down to reach the end of a run must not run on through the host's slides.
    if (command || (isForHost(key, target) && !event.repeat && leaveFrame())) event.preventDefault();
    command?.run();
  });
}
