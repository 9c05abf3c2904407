import type { ReactNode } from 'react';
import type { Table } from '../../core/table';
import { optimumOf } from '../../state/store/known';
import { boundOf } from '../../state/store/tables';
import { amount, decimalText, excess, wordsOf } from '../../state/wording';
import { useAppState } from '../hooks';

export interface Reading {
  readonly table: Table;
  readonly start: number;
  readonly score: number;
  /** What the gauge shows while it falls toward the score. */
  readonly level?: number;
  /** The last move's gain. */
  readonly gain?: number;
}

/** A number that tests can read: see docs/links.md. */
export function Figure({
  id,
  table,
  value,
  shown = value,
  className,
}: {
  id: string;
  table: Table;
  value: number;
  shown?: number;
  className?: string;
}): ReactNode {
  return (
    <span className={className} data-testid={id} data-value={decimalText(value, table.decimals)}>
      {amount(table, shown)}
    </span>
  );
}

/** "0.23% above optimal", once the optimum is proved. */
export function AboveOptimal({ table, score }: Pick<Reading, 'table' | 'score'>): ReactNode {
  const optimum = useAppState(optimumOf);
  if (optimum === undefined) return null;
  return (
    <span data-testid="above-optimal">
      {score === optimum ? 'optimal' : `${excess(table, score, optimum)} above optimal`}
    </span>
  );
}

export function GaugeBar({ table, start, score, level = score }: Reading): ReactNode {
  const bound = boundOf(table);
  const parts = {
    unavoidable: Math.max(0, bound),
    remaining: level - bound,
    drained: Math.max(0, start - level),
  };
  const whole = parts.unavoidable + parts.remaining + parts.drained || 1;
  return (
    <div className="gauge-bar" aria-hidden>
      {Object.entries(parts).map(([name, part]) => (
        <span key={name} className={name} style={{ width: `${(100 * part) / whole}%` }} />
      ))}
    </div>
  );
}

/** The score, and a bar that drains toward the pairwise bound. */
export function Gauge(reading: Reading): ReactNode {
  const { table, start, score, level = score, gain } = reading;
  const bound = boundOf(table);
  return (
    <div className="gauge">
      <div className="gauge-title">
        <h2>{wordsOf(table).score}</h2>
        <AboveOptimal table={table} score={score} />
      </div>
      <p className="gauge-figures">
        <Figure id="score" className="score" table={table} value={score} shown={level} />
        {gain !== undefined && gain !== 0 && (
          <strong className={gain > 0 ? 'forward' : 'backward'}>
            {gain > 0 ? '▼' : '▲'} {amount(table, Math.abs(gain))}
          </strong>
        )}
      </p>
      <GaugeBar {...reading} />
      <p className="gauge-key">
        <span title="The pairwise bound: the smaller direction of each pair runs backward in any order.">
          <span className="swatch unavoidable" />
          <Figure id="bound" table={table} value={bound} /> unavoidable
        </span>
        <span>
          <span className="swatch remaining" />
          still there
        </span>
        <span>
          <span className="swatch drained" />
          {amount(table, Math.max(0, start - level))} drained
        </span>
      </p>
    </div>
  );
}
