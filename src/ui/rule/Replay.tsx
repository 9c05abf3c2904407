import { FileUp, Play } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { replay, returnToCode } from '../../state/features/rule/replay';
import { RuleMessage } from './RuleNotes';

export function ReplayButton({ children, onReplay }: { children: string; onReplay: () => void }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button
        type="button"
        className="button"
        title="Replay a run from a file: one order a line, or a Trace CSV"
        onClick={() => input.current?.click()}
      >
        <FileUp />
        {children}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        aria-label="A file with a run"
        data-testid="replay-file"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void replay(file).then(onReplay);
          // Or the same file could not be picked again once it is mended.
          target.value = '';
        }}
      />
    </>
  );
}

/** Stands in the place of the code while a file plays. */
export function ReplayCard({ file, onReplay }: { file: File; onReplay: () => void }): ReactNode {
  return (
    <>
      <p className="rule-message">
        The moves come from <strong translate="no">{file.name}</strong>, which a link does not carry.
      </p>
      <RuleMessage />
      <div className="row">
        <button type="button" className="button primary" onClick={() => void replay(file).then(onReplay)}>
          <Play />
          Replay
        </button>
        <ReplayButton onReplay={onReplay}>Another file</ReplayButton>
        <button type="button" className="button" onClick={returnToCode}>
          Back to the code
        </button>
      </div>
    </>
  );
}
