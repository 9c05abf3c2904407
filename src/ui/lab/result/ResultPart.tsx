import { backwardWordsOf } from '../../../proof/wording';
import './result.css';
import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Table } from '../../../core/table';
import { listFileOf, listsFlows } from '../../../state/features/lab/explanation';
import { TABLE_PARAMS } from '../../../state/link/fields';
import { setParams } from '../../../state/store/navigation';
import { reportFault } from '../../../state/store/notices';
import { store } from '../../../state/store/store';
import { Segmented } from '../../controls/Segmented';
import { useAppState } from '../../hooks';
import { saveFile } from '../../share/saveFile';
import { BackwardFlows } from './BackwardFlows';
import { WhoMoves } from './GivenOrder';
import { Price } from './Price';
import { RankedItems } from './RankedItems';
import { ResultPicture } from './ResultPicture';
import { ResultVerdict } from './ResultVerdict';

function SaveList({ table }: { table: Table }): ReactNode {
  const [busy, setBusy] = useState(false);
  function save(): void {
    setBusy(true);
    listFileOf(table, store.getState())
      .then(({ name, content }) => saveFile(name, content))
      .catch((error: unknown) => reportFault('list', 'The list could not be saved.', error, save))
      .finally(() => setBusy(false));
  }
  return (
    <button
      type="button"
      className="button quiet"
      aria-label="Save this list as CSV"
      aria-busy={busy}
      onClick={() => busy || save()}
    >
      <Download />
      {busy ? 'Saving…' : 'CSV'}
    </button>
  );
}

/** The answer, for someone who has brought a table: the order, how sure it is, and what still runs backward. */
export function ResultPart({ table }: { table: Table }): ReactNode {
  const { flows, given, key } = useAppState((state) => ({
    flows: listsFlows(state),
    given: state.params.list === 'given',
    key: TABLE_PARAMS.map((name) => state.params[name]).join(),
  }));
  const List = flows ? BackwardFlows : given ? WhoMoves : RankedItems;
  return (
    <div className="lab result">
      <section className="card stack lab-side" aria-label="The result">
        <ResultVerdict table={table} />
        <Price table={table} />
        <div className="result-tabs">
          <Segmented
            tabs
            label="List"
            value={flows ? 'backward' : 'order'}
            options={[
              ['order', 'The order'],
              ['backward', backwardWordsOf(table).title],
            ]}
            onChange={(list) => setParams({ list })}
          />
          <SaveList table={table} />
        </div>
        <List key={key} table={table} />
      </section>
      <ResultPicture table={table} />
    </div>
  );
}
