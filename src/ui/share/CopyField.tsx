import { Check, Copy } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';

interface Props {
  readonly label: string;
  readonly action: string;
  readonly text: string;
  readonly rows: number;
  readonly primary?: boolean;
}

/** A text to copy. Where the clipboard is refused, it is selected for the user's own keys. */
export function CopyField({ label, action, text, rows, primary }: Props): ReactNode {
  const field = useRef<HTMLTextAreaElement>(null);
  const [attempt, setAttempt] = useState<{ text: string; copied: boolean }>();
  const copied = attempt?.text === text ? attempt.copied : undefined;

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setAttempt({ text, copied: true });
    } catch {
      field.current?.focus();
      field.current?.select();
      // Plain HTTP has no clipboard to ask, but still has the old command.
      setAttempt({ text, copied: !navigator.clipboard && document.execCommand('copy') });
    }
  }

  return (
    <>
      <textarea
        ref={field}
        className="copy-field"
        aria-label={label}
        readOnly
        spellCheck={false}
        rows={rows}
        value={text}
        onFocus={(event) => event.target.select()}
      />
      <div className="copy-row">
        <button
          type="button"
          className={primary ? 'button primary' : 'button'}
          disabled={!text}
          onClick={copy}
        >
          {copied ? <Check /> : <Copy />}
          {action}
        </button>
        <p role="status" className={copied ? 'muted small' : 'share-problem small'}>
          {copied && 'Copied.'}
          {copied === false &&
            'The browser refused the clipboard. The text is selected: copy it with Ctrl+C or ⌘C.'}
        </p>
      </div>
    </>
  );
}
