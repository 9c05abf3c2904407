import { stillPanel, type Figure, type Panel } from '../../charts/export/figure';
import { stepMethods } from '../../core/methods';
import { grouped } from '../../core/words';
import type { Run } from '../../state/playback/runs';
import { cursorAt, type Cursor, type State } from '../../state/store/store';
import { currentExample } from '../../state/store/tables';
import { isAtMinimum, playheadOf } from '../../state/playback/timeline';
import { shownRuns } from '../../state/playback/runs';
import { runScene } from '../picture/scenes';
import { shownScenes } from '../picture/shownScenes';
import { readingOf } from '../run/reading';

/** What the page shows at one moment. */
export interface Snapshot {
  readonly state: State;
  readonly figure: Figure;
  /** One for each panel, or none where the pictures show no descent. */
  readonly runs: readonly Run[];
}

/** The runs on show, with the cursor at some place. */
export function runPanels(shown: State, cursor: Cursor): Panel[] {
  // A file is for other eyes too, so its moves slide whatever this user's setting.
  const state = { ...shown, cursor, reducedMotion: false };
  return shownRuns(state).flatMap(({ method, trace, status }) => {
    const [scene, playhead, reading] = [
      runScene(state, method),
      playheadOf(state, method),
      readingOf(state, method),
    ];
    if (!scene || !playhead || !reading) return [];
    const end =
      status !== 'done' ? ' so far' : isAtMinimum(playhead) && !scene.slide ? ', a local minimum' : '';
    const progress = `step ${grouped(playhead.step)} of ${grouped(trace.length)}${end}`;
    return { scene, score: reading.level ?? reading.score, name: stepMethods[method].title, progress };
  });
}

/** Absent where the view shows no picture. */
export function snapshotOf(state: State): Snapshot | undefined {
  const scenes = shownScenes();
  if (scenes.length === 0) return undefined;
  const runs = shownRuns(state);
  const panels =
    runs.length > 0
      ? runPanels(state, cursorAt(state.cursor.step))
      : scenes.map(({ scene, label }) => stillPanel(scene, label));
  const figure = { table: panels[0].scene.table, credit: currentExample(state)?.credit, panels };
  return { state, figure, runs };
}
