import './theme.css';
import { createRoot } from 'react-dom/client';
import { reportFault } from '../state/store/notices';
import { start } from '../state/app/start';
import { App } from './shell/App';
import { listenToKeys } from './shell/keyboard';

// Where the page cannot run, index.html has put the reason in place of the root.
const root = document.getElementById('root');
if (root) {
  start().catch((error: unknown) => reportFault('start', 'The page could not start.', error));
  listenToKeys();
  createRoot(root).render(<App />);
}
