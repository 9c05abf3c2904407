import { useMemo, type ReactNode } from 'react';
import type { Scene, Zoom } from '../../charts/picture/scene';
import { setParams } from '../../state/store/navigation';
import { store, type State } from '../../state/store/store';
import { Picture, type PictureProps, type SceneFeed } from './Picture';

interface Props extends PictureProps {
  /** Called on each change of the store, outside React. It must keep its identity between renders. */
  readonly scene: (state: State) => Scene | undefined;
}

const onZoom = (zoom: Zoom): void => setParams({ zoom });

/** A picture that follows the store by itself, and keeps its zoom in the link. */
export function Heatmap({ scene, ...rest }: Props): ReactNode {
  const feed = useMemo(
    (): SceneFeed => ({ read: () => scene(store.getState()), subscribe: store.subscribe }),
    [scene],
  );
  return <Picture scene={feed} onZoom={onZoom} {...rest} />;
}
