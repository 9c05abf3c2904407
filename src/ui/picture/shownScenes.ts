import { create } from 'zustand';
import type { Key } from '../../charts/picture/key';
import type { Scene } from '../../charts/picture/scene';

interface Source {
  readonly label: string;
  readonly scene: () => Scene | undefined;
}

const mounted = new Set<Source>();

/** Lists a picture for as long as it is on the page. Returns the function that takes it off the list. */
export function listScene(source: Source): () => void {
  mounted.add(source);
  return () => mounted.delete(source);
}

/** What each picture on the page shows now, so that an export need not know the views. */
export function shownScenes(): { label: string; scene: Scene }[] {
  return [...mounted].flatMap(({ label, scene: sceneOf }) => {
    const scene = sceneOf();
    return scene ? [{ label, scene }] : [];
  });
}

/** A legend shows marks at their true size, which only the picture knows. Pictures side by side have the same. */
export const useShownKey = create<{ key?: Key }>(() => ({}));

export const showKey = (key: Key): void => useShownKey.setState({ key });
