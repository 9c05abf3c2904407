import { useCallback, useState, type ReactNode } from 'react';
import type { Choices } from '../../core/choices';
import { stepMethods } from '../../core/methods';
import type { Move } from '../../core/move';
import type { Sliced } from '../../core/slices';
import type { Table } from '../../core/table';
import type { Trace } from '../../core/trace';
import { capitalised, grouped } from '../../core/words';
import { choicesAt, outcomeOf } from '../../state/playback/narration';
import { useAppState } from '../hooks';
import { useSliced } from '../useSliced';
import { GainMap } from './GainMap';
import { momentOf } from './moment';
import { PseudoCode } from './PseudoCode';
import { usePlace } from './usePlace';

interface Scan {
  readonly table: Table;
  readonly trace: Trace;
  readonly step: number;
  readonly choices: Choices;
}

/** All the moves that were on offer when the sentence's move was chosen. Where it names none, those on offer now. */
export function WhyPanel(): ReactNode {
  const moment = useAppState(momentOf);
  const { table, trace, step: shown = 0 } = usePlace() ?? {};
  const step = moment?.kind === 'move' ? shown - 1 : shown;
  const [pointed, setPointed] = useState<Move>();
  const scan = useSliced(
    useCallback(
      function* (): Sliced<Scan | undefined> {
        return table && trace && { table, trace, step, choices: yield* choicesAt(table, trace, step) };
      },
      [table, trace, step],
    ),
  );
  if (!moment || !scan) return null;

  const { run, kind } = moment;
  const { name, picks } = stepMethods[run.method];
  // A large matrix takes a moment to scan, and until then the map is an earlier step's.
  const current = kind === 'racing' || (scan.trace === trace && scan.step === step);
  const move = kind !== 'racing' && step < run.trace.length ? run.trace.moveAt(step + 1) : undefined;
  const told = (one: Move): string =>
    `${grouped(one.from + 1)} → ${grouped(one.to + 1)} ${outcomeOf(run.table, one)}`;
  return (
    <div className="why" aria-busy={!current}>
      <GainMap
        table={scan.table}
        choices={scan.choices}
        marks={move && current ? [{ move, method: run.method }] : []}
        onPoint={setPointed}
      />
      <div className="why-text">
        <p>
          {!current ? (
            'Weighing every move…'
          ) : pointed ? (
            told(pointed)
          ) : (
            <>
              <strong className="forward" data-testid="improving" data-value={scan.choices.improving}>
                {grouped(scan.choices.improving)}
              </strong>{' '}
              of {grouped((scan.choices.n - 1) ** 2)} moves {kind === 'move' ? 'would have gained' : 'gain'}.
            </>
          )}
        </p>
        {move && (
          <p data-testid="choice">
            {capitalised(name)} {kind === 'move' ? 'made' : 'will make'} {picks}:{' '}
            <strong className={run.method}>{told(move)}</strong>.
          </p>
        )}
      </div>
      <PseudoCode />
    </div>
  );
}
