import { loadEconomy, offerEconomy } from '../features/import/economy';
import { pageOf } from '../link/outline';
import { startAutoplay, watchSight } from '../playback/autoplay';
import { startClock } from '../playback/clock';
import { pathsJobs } from '../playback/paths';
import { repetitionsJob } from '../playback/repetitions';
import { startRuns } from '../playback/runs';
import { dismissNotice } from '../store/notices';
import { react } from '../store/store';
import { startAppearance } from './appearance';
import { loadFeaturesFor } from './features';
import { startHistory } from './history';
import { startOffline } from './offline';
import { openOptionsInUse } from './options';

/** Sets up everything that follows the store, and opens the page's link. */
export async function start(): Promise<void> {
  startAppearance();
  startRuns();
  for (const job of [repetitionsJob, ...pathsJobs]) job.start();
  startClock();
  await loadEconomy();
  await startHistory();
  openOptionsInUse();
  watchSight();
  startAutoplay();
  startOffline();

  react(
    ({ params }) => [params.view, params.prove, params.find],
    ({ params }) => void loadFeaturesFor(params),
  );
  react(
    (state) => [state.economy, state.params.data, state.params.present, pageOf(state) !== undefined],
    (state) => {
      const { economy, params } = state;
      if (economy) return;
      // A lecture needs the room, and a lesson may not be showing the economy at all.
      const asked = params.data === 'econ' || (params.data === '' && !params.embed && !params.present);
      if (asked && !pageOf(state)) offerEconomy();
      else dismissNotice('economy');
    },
  );
}
