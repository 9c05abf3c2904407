import { faultLine } from '../../search/rule/fault';
import { starters } from '../../search/rule/starters';
import './rule.css';
import { Play } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import {
  borrow,
  borrowedOf,
  edit,
  hasOwnRule,
  keep,
  returnToOwn,
  runRule,
  textOf,
} from '../../state/features/rule/draft';
import { replayedFile } from '../../state/features/rule/replay';
import { ruleOf } from '../../state/playback/rule';
import { stageOf } from '../../state/store/navigation';
import { useAppState } from '../hooks';
import { CodeField } from './CodeField';
import { ReplayButton, ReplayCard } from './Replay';
import { RuleLog, RuleMessage } from './RuleNotes';

/** An embedded page must not scroll its host. */
const scrolls = (): boolean => self === top;

/** Says whose the text is, where it is not the user's own. */
function Source(): ReactNode {
  const borrowed = useAppState(borrowedOf);
  const hasOwn = useAppState(hasOwnRule);
  if (!borrowed) return null;
  return (
    <div className="row rule-source" data-testid="rule-source">
      <p>
        {borrowed.source === 'link' ? 'This rule came with the link.' : 'This began as a starter.'}
        {hasOwn && ' Yours is kept.'}
      </p>
      {hasOwn && (
        <>
          <button type="button" className="button" onClick={returnToOwn}>
            Back to mine
          </button>
          <button type="button" className="button" onClick={() => keep(borrowed.text)}>
            Replace mine
          </button>
        </>
      )}
    </div>
  );
}

function Starters(): ReactNode {
  return (
    <span className="field">
      <select
        aria-label="Starters"
        value=""
        onChange={({ target }) => borrow({ source: 'starter', text: starters[Number(target.value)].text })}
      >
        <option value="" disabled>
          Starters
        </option>
        {starters.map(({ name }, index) => (
          <option key={name} value={index}>
            {name}
          </option>
        ))}
      </select>
    </span>
  );
}

function Code({ bare, onRun }: { bare: boolean; onRun: () => void }): ReactNode {
  const { text, borrowed, changed, fault, inLink, racing } = useAppState((state) => {
    const { running, fault, fragment } = ruleOf(state);
    return {
      text: textOf(state),
      borrowed: borrowedOf(state) !== undefined,
      changed: running !== undefined && 'text' in running && running.text !== textOf(state),
      fault,
      inLink: fragment !== undefined,
      racing: stageOf(state) === 'lab',
    };
  });
  function run(): void {
    runRule();
    onRun();
  }
  return (
    <>
      <Source />
      <CodeField
        label="The rule’s code"
        text={text}
        undoable={borrowed}
        faultLine={fault && !changed ? faultLine(fault) : undefined}
        onChange={edit}
        onRun={run}
      />
      <RuleLog />
      <RuleMessage>
        {!bare && (
          <p className="muted small rule-help">
            Return one of <code>moves</code>, each <code>{'{ from, to, gain }'}</code>. Also given:{' '}
            <code>order</code>, <code>score</code>, <code>step</code>, <code>random()</code>.
            {!inLink && ' This rule is too long for a link to carry.'}
          </p>
        )}
      </RuleMessage>
      <div className="row rule-actions">
        <button type="button" className="button primary" title="Run (Ctrl+Enter)" onClick={run}>
          <Play />
          Run
        </button>
        <span className="muted small clipped">{changed && 'Changed since it ran'}</span>
        {!bare && !racing && <ReplayButton onReplay={onRun}>Replay a file</ReplayButton>}
        {!bare && <Starters />}
      </div>
    </>
  );
}

export function RuleEditor({ bare }: { bare: boolean }): ReactNode {
  const file = useAppState(replayedFile);
  // On a phone the editor lies below the picture, so whichever has something to show comes into view.
  const box = useRef<HTMLDivElement>(null);
  const wanted = useAppState((state) => !ruleOf(state).running || ruleOf(state).fault !== undefined);
  useEffect(() => {
    if (wanted && scrolls()) box.current?.scrollIntoView({ block: 'nearest' });
  }, [wanted]);
  function showPicture(): void {
    if (scrolls()) box.current?.closest('main')?.scrollIntoView({ block: 'start' });
  }
  return (
    <div ref={box} className={bare ? 'stack rule bare' : 'stack rule'}>
      {file ? <ReplayCard file={file} onReplay={showPicture} /> : <Code bare={bare} onRun={showPicture} />}
    </div>
  );
}
