import { Dices } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import type { Table } from '../../core/table';
import { capitalised, wordsOf } from '../../core/words';
import { comparePartOf } from '../../state/link/compareFields';
import { MAX_REPETITIONS } from '../../state/link/runFields';
import { resize, setParams } from '../../state/store/navigation';
import { currentExample } from '../../state/store/tables';
import { playbackCommands } from '../../state/playback/commands';
import { CommandButton } from '../controls/CommandButton';
import { NumberField } from '../controls/NumberField';
import { useAppState } from '../hooks';

/** n, for the data that has one. */
export function SizeField({ table }: { table: Table }): ReactNode {
  const sizes = useAppState((state) => currentExample(state)?.sizes)?.all;
  const [coming, setComing] = useState<number>();
  const cancel = useRef<() => void>(undefined);
  const shown = useAppState(({ params }) => params.n);
  const wanted = coming ?? shown;
  function choose(n: number): void {
    cancel.current?.();
    setComing(n);
    cancel.current = resize(n, () => setComing(undefined));
  }
  if (!sizes) return null;
  const { items } = wordsOf(table);
  const largest = sizes[sizes.length - 1];
  // Where not every size exists, the field keeps what was typed, so that the next digit can follow.
  const value = wanted === 0 || wanted > largest ? table.matrix.n : wanted;
  return (
    <span className="row size">
      <NumberField
        label={`${capitalised(items)} (n)`}
        value={value}
        min={1}
        max={largest}
        onChange={choose}
      />
      <input
        type="range"
        aria-label="Size of the matrix"
        aria-valuetext={`${table.matrix.n} ${items}`}
        max={sizes.findLastIndex((size) => size <= Math.max(250, table.matrix.n))}
        value={sizes.indexOf(coming ?? table.matrix.n)}
        onChange={(event) => choose(sizes[event.target.valueAsNumber])}
      />
    </span>
  );
}

/** s, for the data that has one. */
export function DataSeedField(): ReactNode {
  const { chooses, s } = useAppState((state) => ({
    chooses: currentExample(state)?.seedChooses,
    s: state.params.s,
  }));
  const hint =
    chooses === 'Grouping'
      ? 'How the sectors are merged when n is less than all: 0 evens their sizes, and any other number picks at random'
      : 'Each number gives another one';
  return (
    chooses && (
      <NumberField
        label={`${chooses} (s)`}
        hint={hint}
        value={s}
        onChange={(value) => setParams({ s: value })}
      />
    )
  );
}

/** An order that the link spells out is none of the three, and stays on offer while it is in use. */
function StartMenu(): ReactNode {
  const start = useAppState(({ params }) => params.start);
  // Restarts are random whatever this says.
  if (useAppState(({ params }) => params.view === 'compare' && comparePartOf(params) === 'restarts'))
    return null;
  const chosen = typeof start === 'string' ? start : start.length > 0 ? 'listed' : 'random';
  return (
    <label className="field" title="Sorted is by net outflow: what an item sends, less what it receives">
      Start
      <select
        value={chosen}
        onChange={({ target: { value } }) =>
          setParams({ start: value === 'given' || value === 'sorted' ? value : [] })
        }
      >
        <option value="random">Random</option>
        <option value="sorted">Sorted</option>
        <option value="given">As given</option>
        {chosen === 'listed' && <option value="listed">From the link</option>}
      </select>
    </label>
  );
}

export function StartFields(): ReactNode {
  const t = useAppState(({ params }) => params.t);
  return (
    <>
      <StartMenu />
      <span className="row start-fields">
        <NumberField
          label="Seed (t)"
          hint="Chooses the random starts"
          value={t}
          onChange={(value) => setParams({ t: value })}
        />
        <CommandButton command={playbackCommands.newStart} icon={<Dices />} labelled />
      </span>
    </>
  );
}

export function RepetitionsField(): ReactNode {
  const r = useAppState(({ params }) => params.r);
  return (
    <NumberField
      label="Repetitions (r)"
      hint="How many random starts to try"
      value={r}
      min={1}
      max={MAX_REPETITIONS}
      onChange={(value) => setParams({ r: value })}
    />
  );
}
