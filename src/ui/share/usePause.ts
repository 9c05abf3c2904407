import { useEffect } from 'react';
import { pause } from '../../state/playback/clock';
import { store } from '../../state/store/store';

/** Stops playback, so that what is shared is what stands behind the dialog. */
export function usePause(): void {
  useEffect(() => {
    if (store.getState().cursor.playing) pause();
  }, []);
}
