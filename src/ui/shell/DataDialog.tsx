import { lazy, type ReactNode } from 'react';
import { examples } from '../../datasets/examples';
import { chooseData, showDialog } from '../../state/store/navigation';
import { dataIdOf } from '../../state/store/tables';
import { Dialog } from '../controls/Dialog';
import { useAppState } from '../hooks';
import { Guard, Loading } from './Guard';

const OwnTables = lazy(async () => ({ default: (await import('../import/saved/OwnTables')).OwnTables }));

export function DataDialog(): ReactNode {
  const { current, hasEconomy } = useAppState((state) => ({
    current: dataIdOf(state),
    hasEconomy: Boolean(state.economy),
  }));
  return (
    <Dialog title="Choose a matrix">
      <h3>Your own</h3>
      <Guard waiting={<Loading />}>
        <OwnTables />
      </Guard>
      <h3>Examples</h3>
      <ul className="choices" aria-label="Examples">
        {examples.map(({ id, name, teaches, credit }) => (
          <li key={id}>
            <button
              type="button"
              className="choice"
              aria-current={id === current}
              onClick={() => {
                chooseData(id);
                showDialog();
              }}
            >
              <strong>{name}</strong>
              <span className="muted small">
                {id === 'econ' && !hasEconomy
                  ? 'Not on this site: choose it to download or open econ.dat.'
                  : teaches}
              </span>
              {credit && <span className="credit">{credit}</span>}
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
