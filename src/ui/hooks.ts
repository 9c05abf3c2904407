import { useLayoutEffect, useMemo, useRef, useState, useSyncExternalStore, type RefObject } from 'react';
import { useStore } from 'zustand';
import { shallow, useShallow } from 'zustand/shallow';
import type { Size } from '../charts/picture/layout';
import type { Params } from '../state/link/params';
import { store, type State } from '../state/store/store';

/** Part of the store. The selector may build an object or an array: it is compared one level deep. */
export function useAppState<Value>(select: (state: State) => Value): Value {
  return useStore(store, useShallow(select));
}

export function useParams(): Params {
  return useStore(store, (state) => state.params);
}

/**
 * Like useAppState for what is costly to draw or tiring to hear. During playback, and while a job reports, it
 * follows a few times a second; any other change comes at once. So it is not for a number that another
 * readout shows too. The selector must not depend on props.
 */
export function useCalmState<Value>(select: (state: State) => Value, calmMs = 160): Value {
  const calm = useMemo(() => {
    let shown = select(store.getState());
    function subscribe(onChange: () => void): () => void {
      let timer: number | undefined;
      function refresh(): void {
        clearTimeout(timer);
        timer = undefined;
        const current = select(store.getState());
        if (shallow(current, shown)) return;
        shown = current;
        onChange();
      }
      const stop = store.subscribe(({ params, cursor }, before) => {
        if (params !== before.params || (cursor !== before.cursor && !cursor.playing)) refresh();
        else timer ??= window.setTimeout(refresh, calmMs);
      });
      refresh();
      return () => {
        stop();
        clearTimeout(timer);
      };
    }
    return { subscribe, read: () => shown };
  }, [select, calmMs]);
  return useSyncExternalStore(calm.subscribe, calm.read);
}

/** Changes whenever a canvas must read its colours and type again. */
export function useLook(): string {
  return useAppState(({ theme, params, fontLoaded }) => `${theme} ${params.present} ${fontLoaded}`);
}

interface Measured extends Size {
  readonly em: number;
}

/** An element's size and that of its type, once they are known and while it is not empty. */
export function useSize<Box extends Element>(): [RefObject<Box | null>, Measured | undefined] {
  const ref = useRef<Box>(null);
  const [size, setSize] = useState<Measured>();
  useLayoutEffect(() => {
    const box = ref.current;
    if (!box) return;
    function measure(): void {
      const now =
        box?.clientWidth && box.clientHeight
          ? {
              width: box.clientWidth,
              height: box.clientHeight,
              em: parseFloat(getComputedStyle(box).fontSize),
            }
          : undefined;
      setSize((before) => (shallow(before, now) ? before : now));
    }
    const observer = new ResizeObserver(measure);
    observer.observe(box);
    measure();
    return () => observer.disconnect();
  }, []);
  return [ref, size];
}
