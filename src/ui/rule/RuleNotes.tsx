import { useEffect, useRef, type ReactNode } from 'react';
import { grouped } from '../../core/words';
import { ruleOf } from '../../state/playback/rule';
import { runOf } from '../../state/playback/runs';
import { playheadOf } from '../../state/playback/timeline';
import { useAppState } from '../hooks';

/** What the rule has printed. The lines of the step on show stand out, and are scrolled to. */
export function RuleLog(): ReactNode {
  const log = useAppState((state) => runOf(state, 'own')?.log);
  const current = useAppState((state) => {
    const shown = playheadOf(state, 'own')?.step ?? 0;
    return runOf(state, 'own')?.log?.findLast(({ step }) => step <= shown)?.step;
  });
  const box = useRef<HTMLOListElement>(null);
  useEffect(() => {
    const line = box.current?.querySelector<HTMLElement>('[aria-current=true]');
    if (line) box.current?.scrollTo({ top: line.offsetTop });
  }, [current]);
  if (!log?.length) return null;
  return (
    <ol ref={box} className="rule-log" aria-label="What the rule printed" tabIndex={0} data-testid="rule-log">
      {log.map(({ step, text }, index) => (
        <li key={index} aria-current={step === current}>
          <span>{step !== log[index - 1]?.step && `Step ${grouped(step)}`}</span>
          <samp translate="no">{text}</samp>
        </li>
      ))}
    </ol>
  );
}

/** The fault, or else a remark on the run, or else `children`. */
export function RuleMessage({ children }: { children?: ReactNode }): ReactNode {
  const { fault, remark } = useAppState((state) => ({
    fault: ruleOf(state).fault,
    remark: runOf(state, 'own')?.remark,
  }));
  if (fault)
    return (
      <p className="rule-message rule-fault" role="alert" data-testid="rule-fault">
        {fault}
      </p>
    );
  if (!remark) return children;
  return (
    <p className="rule-message" role="status" data-testid="rule-remark">
      {remark}
    </p>
  );
}
