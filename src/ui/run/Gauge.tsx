import type { ReactNode } from 'react';
import { decimalText, type Table } from '../../core/table';
import { amount, excess, wordsOf } from '../../core/words';
import { optimumOf } from '../../state/store/known';
import { boundOf } from '../../state/store/tables';
import { useAppState } from '../hooks';
import { sideOf } from '../sideOf';

export interface Reading {
  readonly table: Table;
  readonly start: number;
  /** The run's highest score, which fills the bar. It is above the start's only where a move may lose. */
  readonly peak?: number;
  readonly score: number;
  /** Where the method anneals: now, and at the start. */
  readonly temperature?: number;
  readonly hottest?: number;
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
    <span
      className={className}
      translate="no"
      data-testid={id}
      data-value={decimalText(value, table.decimals)}
    >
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

export function GaugeBar({ table, start, peak = start, score, level = score }: Reading): ReactNode {
  const bound = boundOf(table);
  const parts = {
    unavoidable: Math.max(0, bound),
    remaining: level - bound,
    drained: Math.max(0, start - level),
  };
  const whole = parts.unavoidable + Math.max(peak, level) - bound || 1;
  return (
    <div className="gauge-bar" aria-hidden>
      {Object.entries(parts).map(([name, part]) => (
        <span key={name} className={name} style={{ width: `${(100 * part) / whole}%` }} />
      ))}
    </div>
  );
}

/** The bar is on a log scale, as the cooling is. */
export function Temperature({ table, temperature, hottest }: Reading): ReactNode {
  if (temperature === undefined || hottest === undefined) return null;
  // Below a tenth of the least possible loss, no losing move has a chance.
  const digits = temperature < 0.1 ? 0 : Number((temperature / 10 ** table.decimals).toPrecision(2));
  return (
    <p
      className="temperature"
      title="A move that loses this much is about a third as likely as one that loses nothing."
    >
      Temperature
      <span className="gauge-bar annealing">
        <span style={{ width: `${(100 * Math.log1p(temperature)) / Math.log1p(hottest)}%` }} />
      </span>
      <strong data-testid="temperature" data-value={digits}>
        {wordsOf(table).withUnit(digits.toLocaleString('en-US', { maximumSignificantDigits: 2 }))}
      </strong>
    </p>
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
          <strong className={sideOf(gain)}>
            {gain > 0 ? '↓' : '↑'} {amount(table, Math.abs(gain))}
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
          <span className="swatch drained" />
          {amount(table, Math.max(0, start - level))} drained
        </span>
      </p>
      <Temperature {...reading} />
    </div>
  );
}
