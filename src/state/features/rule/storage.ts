import { dismissNotice, notify } from '../../store/notices';
import { untilReset } from '../../store/store';

const STORAGE_KEY = 'econ-order:rule:1';

function storedRule(): string | undefined {
  try {
    return localStorage.getItem(STORAGE_KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

export function storeRule(text: string): void {
  try {
    localStorage.setItem(STORAGE_KEY, text);
    dismissNotice('rule-storage');
  } catch {
    notify({
      id: 'rule-storage',
      tone: 'info',
      text: 'This browser cannot store your rule: its storage is full or blocked. Keep the link, or a copy of the text.',
    });
  }
}

/** Gives the stored text now, and whenever another tab changes it, so that no tab writes over a newer one. */
export function followStoredRule(take: (text?: string) => void): void {
  const onStorage = ({ key, newValue }: StorageEvent): void => {
    if (key === STORAGE_KEY && newValue !== null) take(newValue);
  };
  addEventListener('storage', onStorage);
  untilReset(() => removeEventListener('storage', onStorage));
  take(storedRule());
}
