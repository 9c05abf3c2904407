import { wordsOf } from '../../../core/words';
import '../dialogs.css';
import './editor.css';
import { Plus, Undo2 } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { Subject } from '../../../core/table';
import { discardTyped } from '../../../state/features/import/editing';
import { setIntake } from '../../../state/features/import/intake';
import { adoptTable } from '../../../state/features/import/library';
import {
  checked,
  grown,
  MAX_TYPED_ITEMS,
  type TypedMatrix,
} from '../../../state/features/import/typedMatrix';
import { Dialog } from '../../controls/Dialog';
import { Check } from '../Check';
import { EditorGrid, focusCell } from './EditorGrid';
import { Problem } from '../Problem';
import { Select, type Choices } from '../Select';
import { TitleField } from '../TitleField';
import { useAttempt } from '../useAttempt';

const subjects: Choices<Subject> = [
  ['plain', 'Flows'],
  ['economy', '$ million'],
  ['goals', 'Goals'],
  ['wins', 'Wins'],
  ['ballots', 'Votes'],
  ['graph', 'Arcs'],
];

export function EditorDialog({ typed }: { typed: TypedMatrix }): ReactNode {
  const [past, setPast] = useState<TypedMatrix[]>([]);
  const [keepOriginal, setKeepOriginal] = useState(false);
  const { busy, problem, attempt } = useAttempt();
  const result = checked(typed);
  const n = typed.labels.length;
  useEffect(() => focusCell({ row: 0, column: -1 }), []);

  function change(next: TypedMatrix): void {
    setPast([...past, typed]);
    setIntake({ typed: { ...next, touched: true } });
  }

  function undo(): void {
    const before = past.at(-1);
    if (before) setIntake({ typed: before });
    setPast(past.slice(0, -1));
  }

  function confirm(): void {
    if ('problem' in result) return focusCell(result.at);
    const replaces = keepOriginal ? undefined : typed.original;
    attempt(() => adoptTable(result.table, { replaces }).then(discardTyped));
  }

  return (
    <Dialog
      title={typed.original ? 'Edit the matrix' : 'Type a matrix'}
      className="own-dialog editor"
      onClose={() => setIntake({ editing: false })}
    >
      <div className="row">
        <Select
          label="Entries are"
          value={typed.subject}
          choices={subjects}
          onChange={(subject) => change({ ...typed, subject })}
        />
        <button
          type="button"
          className="button"
          disabled={n >= MAX_TYPED_ITEMS}
          title={`Up to ${MAX_TYPED_ITEMS} items can be typed`}
          onClick={() => change(grown(typed, n + 1))}
        >
          <Plus />
          Add an item
        </button>
        <button
          type="button"
          className={`button icon quiet ${past.length > 0 ? '' : 'idle'}`}
          aria-label="Undo"
          title="Undo"
          onClick={undo}
        >
          <Undo2 />
        </button>
      </div>
      <EditorGrid typed={typed} onChange={change} />
      <p className="muted small editor-hint">
        Each cell is {wordsOf(typed).cell}. An empty one is 0, and the diagonal never counts. Move with the
        arrow keys or Enter, and paste cells from a spreadsheet anywhere.
      </p>
      <Problem text={'problem' in result ? result.problem : problem} />
      {'notices' in result && result.notices.length > 0 && (
        <p className="small editor-hint" role="status">
          {result.notices.join(' ')}
        </p>
      )}
      <div className="row own-footer">
        <TitleField value={typed.title} onChange={(title) => change({ ...typed, title })} />
        {typed.original && (
          <Check label="Keep the original too" checked={keepOriginal} onChange={setKeepOriginal} />
        )}
        <div className="row own-buttons">
          <button type="button" className="button" disabled={busy} onClick={discardTyped}>
            Discard
          </button>
          <button type="button" className="button primary" disabled={busy} onClick={confirm}>
            Use this matrix
          </button>
        </div>
      </div>
    </Dialog>
  );
}
