import './theme.css';
import { reportFault } from '../state/store/notices';
import { start } from '../state/app/start';
import { respectHost } from './shell/host';
import { listenToKeys } from './shell/keyboard';
import { mount } from './shell/mount';
import { surviveTranslation } from './shell/translation';

// Where the page cannot run, index.html has put the reason in place of the root.
const root = document.getElementById('root');
if (root) {
  start().catch((error: unknown) => reportFault('start', 'The page could not start.', error));
  listenToKeys();
  respectHost();
  surviveTranslation();
  mount(root);
}
