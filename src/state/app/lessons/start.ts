import { lessonCommands, outlined } from '../../features/lessons/pages';
import type { Feature } from '../../store/feature';
import { react, store } from '../../store/store';
import { lessons } from './catalogue';
import { pageTextOf } from './facts';

function start(): void {
  store.setState({ lessons });
  react(
    (state) => pageTextOf(state)?.pairs?.join(' '),
    (state) => outlined.set({ pairs: pageTextOf(state)?.pairs }),
  );
}

export const feature: Feature = { start, commands: lessonCommands };
