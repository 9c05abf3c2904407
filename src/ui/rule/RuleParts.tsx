// The two ways for a view to show the user's rule. The editor and its state load only when one of them opens.
import { Code } from 'lucide-react';
import { lazy, useState, type ReactNode } from 'react';
import { loadFeatures } from '../../state/app/features';
import { ruleOf } from '../../state/playback/rule';
import { stageOf } from '../../state/store/navigation';
import type { State } from '../../state/store/store';
import { Dialog } from '../controls/Dialog';
import { useAppState } from '../hooks';
import { Guard, Loading } from '../shell/Guard';

const RuleEditor = lazy(async () => ({
  default: (await Promise.all([import('./RuleEditor'), loadFeatures(['rule'])]))[0].RuleEditor,
}));

/** The editor, with its starters and Run. It fills the height that a column leaves it. `bare` is for a slide. */
export function RulePanel({ bare = false }: { bare?: boolean }): ReactNode {
  return (
    <Guard waiting={<Loading />}>
      <RuleEditor bare={bare} />
    </Guard>
  );
}

function showsRule(state: State): boolean {
  const { method, pair, lab, rule } = state.params;
  const stage = stageOf(state);
  if (stage === 'lab') return lab === 'race' && rule;
  return stage === 'compare' ? pair.includes('own') : stage === 'watch' && method === 'own';
}

function Opener(): ReactNode {
  const { running, fault } = useAppState((state) => ({
    running: ruleOf(state).running,
    fault: ruleOf(state).fault,
  }));
  // The user's choice holds until the next Run or fault.
  const [choice, setChoice] = useState<{ open: boolean; running: unknown; fault: unknown }>();
  const chosen = choice?.running === running && choice?.fault === fault ? choice?.open : undefined;
  const show = (open: boolean): void => setChoice({ open, running, fault });
  return (
    <>
      <button type="button" className="button" onClick={() => show(true)}>
        <Code />
        Edit rule
      </button>
      {(chosen ?? (!running || fault !== undefined)) && (
        <Dialog title="Your rule" className="rule-dialog" onClose={() => show(false)}>
          <RulePanel />
        </Dialog>
      )}
    </>
  );
}

/** For a view with no room for the editor. Its dialog opens unasked while the rule waits for Run, or has a fault. */
export const RuleButton = (): ReactNode => useAppState(showsRule) && <Opener />;
