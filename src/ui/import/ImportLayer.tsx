import './layer.css';
import { FileUp } from 'lucide-react';
import { lazy, useEffect, useState, type ReactNode } from 'react';
import { dismissNotice, notify } from '../../state/store/notices';
import {
  FILE_INPUT_ID,
  holdsCells,
  intakeOf,
  previewCells,
  previewFile,
  setIntake,
} from '../../state/features/import/intake';
import { store } from '../../state/store/store';
import { Dialog } from '../controls/Dialog';
import { useAppState } from '../hooks';
import { Guard } from '../shell/Guard';

const PreviewDialog = lazy(async () => ({
  default: (await import('./preview/PreviewDialog')).PreviewDialog,
}));
const EditorDialog = lazy(async () => ({ default: (await import('./editor/EditorDialog')).EditorDialog }));

function openFirst(files: FileList): void {
  if (files.length === 0) return;
  previewFile(files[0]);
  dismissNotice('files');
  if (files.length > 1)
    notify({
      id: 'files',
      tone: 'info',
      text: `Files open one at a time, so only ${files[0].name} was read.`,
    });
}

const TEXT_FIELDS = 'textarea, input:not([type=radio], [type=range], [type=checkbox])';

function onPaste(event: ClipboardEvent): void {
  const { target, clipboardData } = event;
  if (!clipboardData || event.defaultPrevented || intakeOf(store.getState()).editing) return;
  if (target instanceof Element && target.matches(TEXT_FIELDS)) return;
  // A spreadsheet adds a picture of its cells as a file, so text comes first.
  const text = clipboardData.getData('text/plain');
  if (holdsCells(text)) previewCells(text);
  else openFirst(clipboardData.files);
}

/** Listens for drops and pastes anywhere. True while a file hangs over the page. */
function useIntake(): boolean {
  const [hanging, setHanging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    let depth = 0;
    function onDrag(event: DragEvent): void {
      const { type, dataTransfer } = event;
      if (!dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      // Each element that the pointer crosses is entered before the last one is left.
      depth = type === 'drop' ? 0 : Math.max(0, depth + +(type === 'dragenter') - +(type === 'dragleave'));
      setHanging(depth > 0);
      if (type === 'drop') openFirst(dataTransfer.files);
    }
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, onDrag, { signal: listening.signal });
    addEventListener('paste', onPaste, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return hanging;
}

const inDialog = (message: ReactNode): ReactNode => (
  <Dialog title="Something went wrong" onClose={() => setIntake({ incoming: undefined, editing: false })}>
    {message}
  </Dialog>
);

/** The ways in for the user's own matrix, and the dialogs that they open. */
export function ImportLayer(): ReactNode {
  const { incoming, typed, ready } = useAppState((state) => ({
    incoming: intakeOf(state).incoming,
    typed: intakeOf(state).editing ? intakeOf(state).typed : undefined,
    ready: state.table !== undefined,
  }));
  const hanging = useIntake();
  return (
    <>
      <input
        id={FILE_INPUT_ID}
        data-testid="open-file"
        type="file"
        aria-label="Open a file"
        hidden
        onChange={({ target }) => {
          if (target.files) openFirst(target.files);
          // Or the same file could not be picked twice running.
          target.value = '';
        }}
      />
      {hanging && (
        // As a popover it lies above any open dialog.
        <div className="drop-veil" popover="manual" ref={(veil) => veil?.showPopover?.()}>
          <FileUp />
          <strong>Drop the file to order it</strong>
          <span className="muted">It is read on this machine, and sent nowhere.</span>
        </div>
      )}
      {typed && (
        <Guard frame={inDialog}>
          <EditorDialog typed={typed} />
        </Guard>
      )}
      {incoming && ready && (
        <Guard frame={inDialog} retryOn={incoming}>
          <PreviewDialog file={incoming} />
        </Guard>
      )}
    </>
  );
}
