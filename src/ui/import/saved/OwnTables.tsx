import './ownTables.css';
import { ClipboardPaste, FolderOpen, Grid3x3, Pencil } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { canEditShown, editShown, openEditor } from '../../../state/features/import/editing';
import { holdsCells, intakeOf, pickFile, previewCells } from '../../../state/features/import/intake';
import { refreshList } from '../../../state/features/import/library';
import { blankMatrix } from '../../../state/features/import/typedMatrix';
import { useAppState } from '../../hooks';
import { OwnTableRow, type Listed } from './OwnTableRow';
import { Problem } from '../Problem';
import { useAttempt } from '../useAttempt';

function PasteBox(): ReactNode {
  const [text, setText] = useState('');
  return (
    <div className="stack paste-box">
      <textarea
        aria-label="Cells to read"
        placeholder={'Paste cells here, or type a list:\nAnn, Bob, 3\nBob, Cy, 1'}
        rows={4}
        autoFocus
        spellCheck={false}
        value={text}
        onChange={({ target }) => setText(target.value)}
        onPaste={(event) => {
          const cells = event.clipboardData.getData('text/plain');
          if (text || !holdsCells(cells)) return;
          event.preventDefault();
          previewCells(cells);
        }}
      />
      <button type="button" className="button" disabled={!text.trim()} onClick={() => previewCells(text)}>
        Read these cells
      </button>
    </div>
  );
}

function WaysIn(): ReactNode {
  const { typed, editable } = useAppState((state) => ({
    typed: intakeOf(state).typed?.touched ? intakeOf(state).typed : undefined,
    editable: canEditShown(state),
  }));
  const [pasting, setPasting] = useState(false);
  return (
    <div className="stack ways-in">
      <div className="row">
        <button type="button" className="button primary" onClick={pickFile}>
          <FolderOpen />
          Open a file
        </button>
        <button type="button" className="button" aria-expanded={pasting} onClick={() => setPasting(!pasting)}>
          <ClipboardPaste />
          Paste cells
        </button>
        <button type="button" className="button" onClick={() => openEditor(typed ?? blankMatrix)}>
          <Grid3x3 />
          {typed ? 'Go on typing' : 'Type a matrix'}
        </button>
        {editable && (
          <button type="button" className="button" onClick={editShown}>
            <Pencil />
            Edit this matrix
          </button>
        )}
      </div>
      {pasting && <PasteBox />}
      <p className="muted small">
        Or drop a file anywhere on the page: a table in CSV or Excel, a list of edges or matches, ballots, or
        a graph. It needs no cleaning, and never leaves your machine.
      </p>
    </div>
  );
}

/** The data dialog's part for the user's own matrices. */
export function OwnTables(): ReactNode {
  const { saved = [], tables } = useAppState((state) => ({
    saved: intakeOf(state).saved,
    tables: state.ownTables,
  }));
  const { problem, attempt } = useAttempt();
  useEffect(() => attempt(refreshList), [attempt]);
  const listed: Listed[] = [
    ...Object.entries(tables)
      .filter(([id]) => !saved.some((entry) => entry.id === id))
      .map(([id, { title, matrix }]) => ({ id, title, n: matrix.n })),
    ...saved,
  ];
  return (
    <>
      <WaysIn />
      <Problem text={problem} />
      {listed.length > 0 && (
        <ul className="own-tables" aria-label="Your matrices">
          {listed.map((entry) => (
            <OwnTableRow key={entry.id} {...entry} attempt={attempt} />
          ))}
        </ul>
      )}
    </>
  );
}
