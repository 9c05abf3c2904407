import { pageOf } from '../link/outline';
import type { Command } from '../store/feature';
import { newStart } from '../store/navigation';
import type { State } from '../store/store';
import { changePace, pause, play, seek, stepBy } from './clock';
import { shownMethods } from './runs';
import { shownStep, timelineOf } from './timeline';

export const hasTransport = (state: State): boolean => shownMethods(state).length > 0;

const canGoBack = (state: State): boolean => hasTransport(state) && shownStep(state) > 0;
const canGoOn = (state: State): boolean =>
  hasTransport(state) && (timelineOf(state).computing || shownStep(state) < timelineOf(state).length);

const group = 'Playback';

export const playbackCommands = {
  play: {
    label: 'Play',
    group,
    keys: [' '],
    run: play,
    enabled: (state) => !state.cursor.playing && (canGoOn(state) || canGoBack(state)),
  },
  pause: {
    label: 'Pause',
    group,
    keys: [' '],
    run: pause,
    enabled: ({ cursor }) => cursor.playing,
  },
  stepForward: {
    label: 'Step forward',
    group,
    keys: ['ArrowRight'],
    run: () => stepBy(1),
    enabled: canGoOn,
  },
  stepBack: {
    label: 'Step back',
    group,
    keys: ['ArrowLeft'],
    run: () => stepBy(-1),
    enabled: canGoBack,
  },
  jumpToStart: {
    label: 'Jump to start',
    group,
    keys: ['Home'],
    run: () => seek(0),
    enabled: canGoBack,
  },
  jumpToEnd: {
    label: 'Jump to end',
    group,
    keys: ['End'],
    run: () => seek(Infinity),
    enabled: canGoOn,
  },
  faster: {
    label: 'Faster',
    group,
    keys: ['+', '='],
    run: () => changePace(1),
    enabled: hasTransport,
  },
  slower: {
    label: 'Slower',
    group,
    keys: ['-', '−'],
    run: () => changePace(-1),
    enabled: hasTransport,
  },
  newStart: {
    label: 'New start',
    group,
    keys: ['n'],
    run: newStart,
    enabled: (state) => !pageOf(state),
  },
} satisfies Record<string, Command>;
