import { messageOf } from '../../core/inputError';
import { store } from './store';

export interface Notice {
  /** A new notice replaces an older one with the same id. */
  readonly id: string;
  readonly tone: 'info' | 'problem';
  readonly text: string;
  readonly actions?: readonly { readonly label: string; readonly run: () => void }[];
}

export function notify(notice: Notice): void {
  store.setState(({ notices }) => ({ notices: [...notices.filter(({ id }) => id !== notice.id), notice] }));
}

export function dismissNotice(id: string): void {
  const { notices } = store.getState();
  if (notices.some((notice) => notice.id === id))
    store.setState({ notices: notices.filter((notice) => notice.id !== id) });
}

/** The link holds the place and the browser keeps the user's matrices, so a reload loses nothing. */
export const reloadAction = { label: 'Reload the page', run: (): void => location.reload() };

/** Reports a fault of ours or of the browser's, with a way to go on. `what` is a sentence. */
export function reportFault(id: string, what: string, error: unknown, retry?: () => void): void {
  const again = (): void => {
    dismissNotice(id);
    retry?.();
  };
  notify({
    id,
    tone: 'problem',
    text: `${what} (${messageOf(error).replace(/\.$/, '')}.) Your matrix and your place are kept.`,
    actions: retry ? [{ label: 'Try again', run: again }, reloadAction] : [reloadAction],
  });
}
