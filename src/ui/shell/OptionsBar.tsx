import type { ReactNode } from 'react';
import type { Table } from '../../core/table';
import { currentExample } from '../../state/store/tables';
import { useAppState } from '../hooks';
import { DataSeedField, RepetitionsField, SizeField, StartFields } from '../run/Parameters';

export function Credit(): ReactNode {
  const credit = useAppState((state) => currentExample(state)?.credit);
  return credit && <p className="credit">Data: {credit}</p>;
}

/** Knuth's n, s, r and t, for every view, and where the data comes from. */
export function OptionsBar({ table }: { table: Table }): ReactNode {
  const repeats = useAppState(({ params }) => params.view === 'watch' || params.view === 'compare');
  return (
    <section className="row options-bar" aria-label="Options">
      <SizeField table={table} />
      <DataSeedField />
      {repeats && <RepetitionsField />}
      <StartFields />
      <Credit />
    </section>
  );
}
