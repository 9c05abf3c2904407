import '../dialogs.css';
import './preview.css';
import { RotateCcw } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Choice, ReadOptions } from '../../../formats/reading';
import { confirmReading, type ReadResult } from '../../../state/features/import/importing';
import { closePreview, pickFile } from '../../../state/features/import/intake';
import { offered, withChoice } from '../../../state/features/import/readOptions';
import { seekingBest } from '../../../state/link/labFields';
import type { Params } from '../../../state/link/params';
import { Dialog } from '../../controls/Dialog';
import { Segmented } from '../../controls/Segmented';
import { Findings } from './Findings';
import { ItemList } from './ItemList';
import { MatrixGrid } from './MatrixGrid';
import { Problem } from '../Problem';
import { ReadingOptions } from './ReadingOptions';
import { Readings } from './Readings';
import { SheetGrid } from './SheetGrid';
import { TitleField } from '../TitleField';
import { useAttempt } from '../useAttempt';
import { useReading } from './useReading';

interface PanesProps {
  readonly outcome: ReadResult;
  readonly own: ReadOptions;
  readonly onChoose: (choice: ReadOptions) => void;
}

function Panes({ outcome, own, onChoose }: PanesProps): ReactNode {
  const [wanted, setWanted] = useState('sheet');
  const { view } = outcome;
  const reading = 'error' in outcome ? undefined : outcome;
  const tabs: [string, string][] = [];
  if (view) tabs.push(['sheet', 'The sheet']);
  if (reading) tabs.push(['matrix', 'The matrix'], ['items', 'Items']);
  if (tabs.length === 0) return null;
  const [tab] = tabs.find(([name]) => name === wanted) ?? tabs[0];
  return (
    <div className="preview-panes">
      <div className="stack preview-pane">
        <Segmented tabs label="Show" value={tab} options={tabs} onChange={setWanted} />
        {view && tab === 'sheet' && (
          <SheetGrid
            key={`${view.sheet} ${view.preview.width}`}
            preview={view.preview}
            onBlock={offered(outcome, own).has('block') ? (block) => onChoose({ block }) : undefined}
          />
        )}
        {reading && tab === 'matrix' && <MatrixGrid table={reading.table} />}
        {reading && tab === 'items' && (
          <ItemList items={reading.items} dropped={own.drop ?? []} onChange={(drop) => onChoose({ drop })} />
        )}
      </div>
      {reading && <Findings reading={reading} />}
    </div>
  );
}

/** The reading in effect, if there is one, and the others that the file allows. Alone, it is no choice. */
function choicesOf(outcome: ReadResult | undefined, own: ReadOptions): readonly Choice[] {
  const choices = outcome?.choices ?? [];
  return choices.length > 0 && outcome && 'readAs' in outcome
    ? [{ name: outcome.readAs, options: own }, ...choices]
    : choices;
}

/** A picked reading has no rivals of its own, so those that it was picked from are kept. */
interface Picked {
  readonly choices: readonly Choice[];
  readonly choice: Choice;
}

function Preview({ file }: { file: File }): ReactNode {
  const [own, setOwn] = useState<ReadOptions>({});
  const [title, setTitle] = useState<string>();
  const { outcome, done } = useReading(file, own);
  const { busy, problem, attempt } = useAttempt();
  const reading = outcome && !('error' in outcome) ? outcome : undefined;
  const refusal = outcome && 'error' in outcome ? outcome : undefined;
  const [picked, setPicked] = useState<Picked>();
  const isNew = ({ name }: Choice): boolean => !picked?.choices.some((choice) => choice.name === name);
  const further = done === undefined ? (outcome?.choices ?? []).filter(isNew) : [];
  const choices = picked ? [...picked.choices, ...further] : choicesOf(outcome, own);
  function change(options: ReadOptions, next?: Picked): void {
    setOwn(options);
    setPicked(next);
  }
  const onChoose = (choice: ReadOptions): void => change(withChoice(own, choice));
  const onPick = (choice: Choice): void => change(withChoice({}, choice.options), { choices, choice });
  const roomy = reading ?? refusal?.view;
  const unready = !reading || done !== undefined || busy;
  const confirm = (then?: Partial<Params>): void =>
    reading && attempt(() => confirmReading(reading, title?.trim() || reading.table.title, then));

  return (
    <Dialog
      title={<span translate="no">{file.name}</span>}
      className={`own-dialog preview ${roomy ? 'roomy' : ''}`}
      onClose={closePreview}
    >
      <Problem text={problem ?? refusal?.error}>
        {refusal?.kind === 'fault' && (
          <button type="button" className="button" onClick={() => setOwn({ ...own })}>
            Try again
          </button>
        )}
      </Problem>
      <Readings {...{ choices, onPick }} picked={picked?.choice ?? (reading && choices[0])} />
      {outcome && !refusal?.kind && (
        <ReadingOptions {...{ outcome, own, onChoose }}>
          {Object.keys(own).length > 0 && (
            <button type="button" className="button quiet" onClick={() => change({})}>
              <RotateCcw />
              Guess again
            </button>
          )}
        </ReadingOptions>
      )}
      {outcome && <Panes {...{ outcome, own, onChoose }} />}
      <div className="row own-footer">
        {reading && !reading.econDat && (
          <TitleField value={title ?? reading.table.title} onChange={setTitle} />
        )}
        {(done !== undefined || busy) && (
          <label className="field">
            {busy ? 'Saving…' : 'Reading…'}
            <progress value={done || undefined} />
          </label>
        )}
        <div className="row own-buttons">
          {refusal && (
            <button type="button" className="button" onClick={pickFile}>
              Open another file
            </button>
          )}
          <button type="button" className="button" disabled={busy} onClick={closePreview}>
            Cancel
          </button>
          {roomy && (
            <>
              <button
                type="button"
                className="button"
                disabled={unready}
                onClick={() => confirm(seekingBest)}
              >
                Find the best order
              </button>
              <button
                type="button"
                className="button primary"
                autoFocus
                disabled={unready}
                onClick={() => confirm()}
              >
                Use this matrix
              </button>
            </>
          )}
        </div>
      </div>
    </Dialog>
  );
}

/** Shows how a file was read, and lets the user change that. Another file starts afresh. */
export function PreviewDialog({ file }: { file: File }): ReactNode {
  const [shown, setShown] = useState({ file, key: 0 });
  if (shown.file !== file) setShown({ file, key: shown.key + 1 });
  return <Preview key={shown.key} file={shown.file} />;
}
