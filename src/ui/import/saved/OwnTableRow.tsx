import { TextCursorInput, Trash2 } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { count } from '../../../core/words';
import { showDialog } from '../../../state/store/navigation';
import { deleteTable, keepTable, renameTable, showTable } from '../../../state/features/import/library';
import { dataIdOf } from '../../../state/store/tables';
import { Form } from '../../controls/Form';
import { useAppState } from '../../hooks';
import { LONGEST_TITLE } from '../TitleField';
import type { Attempt } from '../useAttempt';

export interface Listed {
  readonly id: string;
  readonly title: string;
  readonly n: number;
  /** Absent for a matrix that is only in memory. */
  readonly savedAt?: number;
}

const dayOf = (time: number): string =>
  new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

export function OwnTableRow({ id, title, n, savedAt, attempt }: Listed & { attempt: Attempt }): ReactNode {
  const current = useAppState((state) => dataIdOf(state) === id);
  const [mode, setMode] = useState<'rename' | 'delete' | 'opening'>();
  const [name, setName] = useState(title);
  const row = useRef<HTMLLIElement>(null);

  function leaveForm(): void {
    flushSync(() => setMode(undefined));
    row.current?.querySelector('button')?.focus();
  }

  function submit(): void {
    leaveForm();
    if (mode === 'rename') return attempt(() => renameTable(id, name.trim()));
    // The row is about to go, and the focus with it.
    row.current?.closest('dialog')?.querySelector('button')?.focus();
    attempt(() => deleteTable(id));
  }

  async function open(): Promise<void> {
    setMode('opening');
    if (await showTable(id).finally(() => setMode(undefined))) showDialog();
  }

  if (mode === 'rename' || mode === 'delete')
    return (
      <li ref={row}>
        <Form
          onSubmit={submit}
          onKeyDown={(event) => {
            if (event.key !== 'Escape') return;
            event.preventDefault();
            leaveForm();
          }}
        >
          {mode === 'rename' ? (
            <span className="field">
              <input
                aria-label="New name"
                autoFocus
                maxLength={LONGEST_TITLE}
                value={name}
                onFocus={({ target }) => target.select()}
                onChange={({ target }) => setName(target.value)}
              />
            </span>
          ) : (
            <p>
              Delete <strong translate="no">{title}</strong> for good?
            </p>
          )}
          <button className="button primary" disabled={mode === 'rename' && !name.trim()}>
            {mode === 'rename' ? 'Rename' : 'Delete'}
          </button>
          <button type="button" className="button" autoFocus={mode === 'delete'} onClick={leaveForm}>
            Cancel
          </button>
        </Form>
      </li>
    );

  return (
    <li ref={row}>
      <button type="button" className="choice" aria-current={current} onClick={() => attempt(open)}>
        <strong className="clipped" translate="no">
          {title}
        </strong>
        <span className="muted small">
          {count(n, 'item')} ·{' '}
          {mode ? 'opening…' : savedAt === undefined ? 'not saved in this browser' : dayOf(savedAt)}
        </span>
      </button>
      {savedAt === undefined && (
        <button
          type="button"
          className="button"
          aria-label={`Save ${title}`}
          onClick={() => attempt(() => keepTable(id))}
        >
          Save
        </button>
      )}
      {(
        [
          ['rename', 'Rename', TextCursorInput],
          ['delete', 'Delete', Trash2],
        ] as const
      ).map(([next, label, Icon]) => (
        <button
          key={next}
          type="button"
          className="button icon quiet"
          aria-label={`${label} ${title}`}
          title={label}
          onClick={() => {
            setName(title);
            setMode(next);
          }}
        >
          <Icon />
        </button>
      ))}
    </li>
  );
}
