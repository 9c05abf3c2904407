import { createRoot } from 'react-dom/client';
import { messageOf } from '../../core/inputError';
import { pause } from '../../state/playback/clock';
import { showDialog } from '../../state/store/navigation';
import { reloadAction } from '../../state/store/notices';
import { App } from './App';

function element(tag: string, className: string, ...content: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...content);
  return made;
}

/** Made without React, which has just failed. */
function faultMessage(error: unknown, retry: () => void): HTMLElement {
  const button = (label: string, onclick: () => void, className = 'button'): HTMLElement =>
    Object.assign(element('button', className, label), { onclick });
  const message = element(
    'div',
    'placeholder',
    element('h1', '', 'The page could not be drawn'),
    element('code', '', messageOf(error)),
    element('p', '', 'Your matrix and your place are kept.'),
    element(
      'div',
      'row',
      button('Try again', retry, 'button primary'),
      button(reloadAction.label, reloadAction.run),
      // The fault may lie in the very place that the link restores.
      button('Go to the first screen', () => location.assign(location.href.replace(/[?#].*/, ''))),
    ),
  );
  message.setAttribute('role', 'alert');
  return element('main', 'app', message);
}

/** Draws the app. A fault that no Guard contains makes React clear the page, and a message takes its place. */
export function mount(container: HTMLElement): void {
  const root = createRoot(container, {
    onUncaughtError(error) {
      console.error(error);
      // React is not done with its container yet, and may report more faults of the same moment.
      setTimeout(() => {
        if (!container.isConnected) return;
        const next = container.cloneNode() as HTMLElement;
        next.append(faultMessage(error, () => mount(next)));
        container.replaceWith(next);
        root.unmount();
        pause();
        showDialog();
      });
    },
  });
  root.render(<App />);
}
