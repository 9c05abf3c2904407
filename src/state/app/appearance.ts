import { stepMethodIds, stepMethods } from '../../core/methods';
import { react, store, type State } from '../store/store';

/** "light" or "dark", where the user has chosen. index.html reads it too, before the first paint. */
const STORAGE_KEY = 'econ-order:theme:1';

function chosenTheme(): State['theme'] | undefined {
  try {
    const theme = localStorage.getItem(STORAGE_KEY);
    return theme === 'light' || theme === 'dark' ? theme : undefined;
  } catch {
    return undefined;
  }
}

export function toggleTheme(): void {
  const theme = store.getState().theme === 'dark' ? 'light' : 'dark';
  store.setState({ theme });
  try {
    localStorage.setItem(STORAGE_KEY, theme);
  } catch {
    // With storage blocked, the choice lasts for this visit.
  }
}

function follow(query: string, apply: (matches: boolean) => void): void {
  const media = matchMedia(query);
  media.addEventListener('change', () => apply(media.matches));
  apply(media.matches);
}

/** Gives each method's colour as a variable and as a class, both named by its id. */
function addMethodColours(): void {
  const rules = stepMethodIds.map((id) => {
    const { light, dark } = stepMethods[id].colour;
    return `:root { --${id}: ${light} } :root[data-theme='dark'] { --${id}: ${dark} } .${id} { color: var(--${id}) }`;
  });
  document.head.prepend(Object.assign(document.createElement('style'), { textContent: rules.join('\n') }));
}

/** Follows the system's wishes, and marks the root element for the style sheet. */
export function startAppearance(): void {
  addMethodColours();
  // The event "loadingdone" cannot be relied on in WebKit. If the font never comes, the system's will do.
  document.fonts.load('1em Inter').then(
    () => store.setState({ fontLoaded: true }),
    () => undefined,
  );
  follow('(prefers-color-scheme: dark)', (dark) =>
    store.setState({ theme: chosenTheme() ?? (dark ? 'dark' : 'light') }),
  );
  follow('(prefers-reduced-motion: reduce)', (reducedMotion) => store.setState({ reducedMotion }));
  react(
    ({ theme, params }) => [theme, params.present],
    ({ theme, params }) => {
      document.documentElement.dataset.theme = theme;
      document.documentElement.classList.toggle('presenting', params.present);
    },
  );
}
