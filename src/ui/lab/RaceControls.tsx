import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { wholeNumber } from '../../charts/plot';
import type { Table } from '../../core/table';
import { count, grouped } from '../../core/words';
import { MAX_TRIALS, MAX_WIDTH, MEM_POWERS } from '../../state/link/labFields';
import { budgetOf, raceOf, type Race } from '../../state/features/lab/race';
import { raceCsv } from '../../state/features/lab/raceCsv';
import { setParams } from '../../state/store/navigation';
import { labCommands } from '../../state/features/lab/commands';
import { CommandButton } from '../controls/CommandButton';
import { NumberField } from '../controls/NumberField';
import { useAppState, useParams } from '../hooks';
import { RuleButton } from '../rule/RuleParts';
import { saveFile } from '../share/saveFile';
import { StopButton } from './StopButton';

function RaceProgress({ race }: { race: Race }): ReactNode {
  const { entries, budget, status } = race;
  const finished = entries.filter(({ trial }) => trial?.done).length;
  const spent = entries.reduce((sum, { trial }) => sum + (trial?.mems ?? 0), 0);
  return (
    <span className="row lab-progress" data-testid="race-progress">
      {status === 'computing' && (
        <progress aria-label="Mems spent" value={spent} max={budget * entries.length} />
      )}
      {status === 'stopped' && 'Stopped at '}
      {status === 'done'
        ? `${count(finished, 'trial')} done`
        : `${grouped(finished)} of ${grouped(entries.length)}`}
    </span>
  );
}

export function RaceControls({ table }: { table: Table }): ReactNode {
  const params = useParams();
  const race = useAppState(raceOf);
  const budget = budgetOf(table, params);
  const budgets = [...new Set([...MEM_POWERS.map((power) => 10 ** power), budget])].sort((a, b) => a - b);
  return (
    <>
      <div className="row race-fields">
        <label className="field" title="The budget of each trial">
          Mems
          <select value={budget} onChange={(event) => setParams({ mems: Number(event.target.value) })}>
            {budgets.map((mems) => (
              <option key={mems} value={mems}>
                {wholeNumber(mems)}
              </option>
            ))}
          </select>
        </label>
        <NumberField
          label="Trials"
          hint="Independent runs of each method, from the seeds t, t + 1, …"
          value={params.trials}
          min={1}
          max={MAX_TRIALS}
          onChange={(trials) => setParams({ trials })}
        />
        <NumberField
          label="Stratified width"
          hint="How many partial orders stratified greed keeps. With 0 it widens from pass to pass."
          value={params.width}
          min={0}
          max={MAX_WIDTH}
          onChange={(width) => setParams({ width })}
        />
        <label className="field" title="It is charged for the moves that it looks at.">
          <input
            type="checkbox"
            checked={params.rule}
            onChange={({ target }) => setParams({ rule: target.checked })}
          />
          Enter your rule
        </label>
        <RuleButton />
      </div>
      <div className="row lab-actions">
        <CommandButton command={labCommands.runRace} className="primary" />
        <StopButton />
        {race && <RaceProgress race={race} />}
        {race && race.status !== 'computing' && (
          <button
            type="button"
            className="button far"
            onClick={() => saveFile('race.csv', new Blob([raceCsv(race)], { type: 'text/csv' }))}
          >
            <Download />
            Save CSV
          </button>
        )}
      </div>
    </>
  );
}
