import { messageOf } from '../../../core/inputError';
import { fromRuleFragment, toRuleFragment } from '../../../formats/stored/ruleFragment';
import { ruleOf, setRule } from '../../playback/rule';
import type { Feature } from '../../store/feature';
import { notify } from '../../store/notices';
import { react } from '../../store/store';
import { borrow, setDraft, textOf } from './draft';
import { followStoredRule } from './storage';

function start(): void {
  followStoredRule((own) => setDraft({ own }));

  react(
    (state) => [ruleOf(state).linked],
    (state) => {
      const { linked } = ruleOf(state);
      if (!linked) return;
      try {
        borrow({ source: 'link', text: fromRuleFragment(linked.fragment) });
      } catch (error) {
        notify({ id: 'rule-link', tone: 'problem', text: messageOf(error) });
      }
    },
  );
  react(
    (state) => [textOf(state)],
    (state) => setRule({ fragment: toRuleFragment(textOf(state)) }),
  );
}

export const feature: Feature = { start };
