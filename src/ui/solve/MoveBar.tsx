import { Check, ChevronDown, ChevronUp, Lightbulb, Redo2, RotateCcw, Undo2, X } from 'lucide-react';
import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { shortLabels } from '../../charts/shortLabels';
import type { Table } from '../../core/table';
import { capitalised, grouped, wordsOf } from '../../core/words';
import type { Attempt } from '../../state/features/solve/attempt';
import { drop, draggedMoveOf, pickUp, putBack, pointAt } from '../../state/features/solve/drag';
import { solveCommands } from '../../state/features/solve/commands';
import { CommandButton } from '../controls/CommandButton';
import { NumberField } from '../controls/NumberField';
import { useAppState } from '../hooks';

const alphabetical = new Intl.Collator('en', { numeric: true });

function optionsOf({ labels }: Table): ReactNode {
  const names = shortLabels(labels, { measure: ({ length }) => length, width: 60 });
  return [...labels.keys()]
    .sort((a, b) => alphabetical.compare(labels[a], labels[b]))
    .map((item) => (
      <option key={item} value={item}>
        {names[item]}
      </option>
    ));
}

/** A move by name and number: it needs no dragging, and is exact where rows are thinner than a pixel. */
function MoveFields({ table, order }: Attempt): ReactNode {
  const held = useAppState(draggedMoveOf);
  // Thousands of options would hold up the first picture, so they follow it.
  const listed = useDeferredValue<Table | null>(table, null);
  const options = useMemo(() => listed && optionsOf(listed), [listed]);
  const { item } = wordsOf(table);
  return (
    <div className="move-fields">
      <span className="field">
        <select
          aria-label={`${capitalised(item)} to move`}
          value={held ? order[held.from] : ''}
          onChange={({ target: { value } }) => (value ? pickUp(order.indexOf(Number(value))) : putBack())}
        >
          <option value="">{capitalised(item)}…</option>
          {options}
        </select>
      </span>
      <fieldset disabled={!held} onKeyDown={({ key }) => key === 'Enter' && drop()}>
        <NumberField
          label="to position"
          value={(held?.to ?? 0) + 1}
          min={1}
          max={order.length}
          onChange={(position) => pointAt(position - 1)}
        />
      </fieldset>
      <CommandButton command={solveCommands.rowUp} icon={<ChevronUp />} className="quiet" />
      <CommandButton command={solveCommands.rowDown} icon={<ChevronDown />} className="quiet" />
      <CommandButton
        command={solveCommands.drop}
        icon={<Check />}
        labelled
        className={held ? 'primary' : ''}
      />
      <CommandButton command={solveCommands.putBack} icon={<X />} className="quiet" />
    </div>
  );
}

export function MoveBar({ attempt }: { attempt: Attempt }): ReactNode {
  const { step, trace } = attempt;
  return (
    <section className="card move-bar" aria-label="Moves">
      <div className="move-history">
        <CommandButton command={solveCommands.startAgain} icon={<RotateCcw />} className="quiet" />
        <CommandButton command={solveCommands.undo} icon={<Undo2 />} labelled />
        <CommandButton command={solveCommands.redo} icon={<Redo2 />} labelled />
        <span className="muted">
          move{' '}
          <strong data-testid="step" data-value={step}>
            {grouped(step)}
          </strong>
          {trace.length > step && ` of ${grouped(trace.length)}`}
        </span>
        <CommandButton command={solveCommands.hint} icon={<Lightbulb />} labelled />
      </div>
      <MoveFields {...attempt} />
    </section>
  );
}
