import type { Feature } from '../../store/feature';
import { react, store } from '../../store/store';
import { lessons } from './catalogue';
import { headStartsJob } from './headStarts';
import { lessonCommands } from './pages';
import { startPlaying } from './playing';
import { pointing, shownPage } from './slide';

function start(): void {
  store.setState({ lessons });
  react(
    (state) => [shownPage(state)],
    () => pointing.set({ clicked: undefined, hovered: undefined }),
  );
  startPlaying();
  headStartsJob.start();
}

export const feature: Feature = { start, commands: lessonCommands };
