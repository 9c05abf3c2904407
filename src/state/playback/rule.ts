// What runs, repetitions and the race need of the user's rule. Editing it is features/rule.
import { InputError } from '../../core/inputError';
import type { Rule, RuleCalls } from '../../workers/rule.worker';
import type { Params } from '../link/params';
import { ShownError } from '../store/job';
import { defineSlice } from '../store/store';
import { poolOf, type Cancel } from '../store/workerPool';

export type { Rule };

const slice = defineSlice<{
  /** Only Run or Replay sets it: neither a link nor storage does. Each press makes a new one, and so new runs. */
  readonly running?: Rule;
  /** What went wrong in its latest run. */
  readonly fault?: string;
  /** The rule of the link that was last opened, still packed. Each opening makes a new one. */
  readonly linked?: { readonly fragment: string };
  /** What a link needs after its # to carry the editor's text. A long text has none. */
  readonly fragment?: string;
}>({});

export const ruleOf = slice.of;
export const setRule = slice.set;

export const usesRule = ({ method, pair, rule }: Params): boolean =>
  method === 'own' || pair.includes('own') || rule;

/** A fault of the rule's goes to the editor, and is no fault of the page's. */
export const ruleWorkers = poolOf<RuleCalls>((name, input, listener) => {
  let cancel: Cancel | undefined;
  let cancelled = false;
  function onError(error: Error): void {
    if (cancelled) return;
    if (!(error instanceof InputError)) return listener.onError(error);
    listener.onError(new ShownError(error.message));
    setRule({ fault: error.message });
  }
  import('./ruleSandbox').then(({ sandboxes }) => {
    if (cancelled) return;
    cancel = sandboxes.run(name, input, { ...listener, onError });
    setRule({ fault: undefined });
  }, onError);
  return () => {
    cancelled = true;
    cancel?.();
  };
});
