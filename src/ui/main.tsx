import './theme.css';
import { createRoot } from 'react-dom/client';
import { reportFault } from '../state/store/notices';
import { start } from '../state/app/start';
import { App } from './shell/App';
import { listenToKeys } from './shell/keyboard';

start().catch((error: unknown) => reportFault('start', 'The page could not start.', error));
listenToKeys();
const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
