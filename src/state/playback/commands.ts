import { pageOf } from '../link/outline';
import type { Command } from '../store/feature';
import { newStart } from '../store/navigation';
import type { State } from '../store/store';
import { changePace, pause, play, seek, stepBy } from './clock';
import { askToFind, followedOf, followNext, stopFollowing } from './following';
import { shownMethods } from './runs';
import { shownStep, timelineOf } from './timeline';

export const hasTransport = (state: State): boolean => shownMethods(state).length > 0;

const canGoBack = (state: State): boolean => hasTransport(state) && shownStep(state) > 0;
const canGoOn = (state: State): boolean =>
  hasTransport(state) && (timelineOf(state).computing || shownStep(state) < timelineOf(state).length);

/** In a lesson a clicker turns the pages, and on a page that may scroll its keys do that. */
const hasClicker = (state: State): boolean => (state.params.present || state.params.embed) && !pageOf(state);
const canFollow = (state: State): boolean => hasTransport(state) && !pageOf(state);
const isFollowing = (state: State): boolean => followedOf(state) !== undefined;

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
  clickForward: {
    label: 'Clicker: step on',
    group,
    keys: ['PageDown'],
    run: () => stepBy(1),
    enabled: (state) => hasClicker(state) && canGoOn(state),
  },
  clickBack: {
    label: 'Clicker: step back',
    group,
    keys: ['PageUp'],
    run: () => stepBy(-1),
    enabled: (state) => hasClicker(state) && canGoBack(state),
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
  follow: { label: 'Follow a row, by name', group, keys: ['/'], run: askToFind, enabled: canFollow },
  followAbove: {
    label: 'Follow the row above',
    group,
    keys: ['ArrowUp'],
    run: () => followNext(-1),
    enabled: isFollowing,
  },
  followBelow: {
    label: 'Follow the row below',
    group,
    keys: ['ArrowDown'],
    run: () => followNext(1),
    enabled: isFollowing,
  },
  stopFollowing: {
    label: 'Stop following',
    group,
    keys: ['Escape'],
    run: stopFollowing,
    enabled: isFollowing,
  },
} satisfies Record<string, Command>;
