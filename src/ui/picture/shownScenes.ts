import type { Scene } from '../../charts/heatmap/scene';
import { store, type State } from '../../state/store/store';

interface Source {
  readonly label: string;
  readonly scene: (state: State) => Scene | undefined;
}

const mounted = new Set<Source>();

/** Lists a heatmap for as long as it is on the page. Returns the function that takes it off the list. */
export function listScene(source: Source): () => void {
  mounted.add(source);
  return () => mounted.delete(source);
}

/** What each heatmap on the page shows now, so that an export need not know the views. */
export function shownScenes(): { label: string; scene: Scene }[] {
  return [...mounted].flatMap(({ label, scene: sceneOf }) => {
    const scene = sceneOf(store.getState());
    return scene ? [{ label, scene }] : [];
  });
}
