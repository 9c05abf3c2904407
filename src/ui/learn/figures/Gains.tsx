import '../../watch/watch.css';
import { type CSSProperties, type ReactNode } from 'react';
import type { Table } from '../../../core/table';
import type { FigureOf } from '../../../state/app/lessons/lesson';
import { choicesOnShow, lightOf } from '../../../state/app/lessons/slide';
import { useAppState } from '../../hooks';
import { GainMap } from '../../watch/GainMap';
import { NAMED_UP_TO } from './pictures';

/** The map of gains. A small one has its rows and columns named, and can be lit. */
export function Gains({ marked = [], table }: FigureOf<'gains'> & { table: Table }): ReactNode {
  const shown = useAppState(choicesOnShow);
  const light = useAppState(lightOf);
  if (!shown) return null;
  const { order, choices } = shown;
  const named = choices.n <= NAMED_UP_TO ? [...order] : [];
  const marks = marked.flatMap((method) => (choices[method] ? { method, move: choices[method] } : []));

  function isLit(cell: number): boolean {
    const [from, to] = [Math.floor(cell / choices.n), cell % choices.n];
    const { rows, part, method } = light ?? {};
    if (method)
      return marks.some((mark) => mark.method === method && mark.move.from === from && mark.move.to === to);
    if (part) return Math.sign(choices.gains[cell]) === (part === 'forward' ? 1 : -1);
    return rows?.includes(order[from]) ?? true;
  }
  return (
    <div className={named.length > 0 ? 'gains named' : 'gains'} style={{ '--n': choices.n } as CSSProperties}>
      <div className="gains-columns">
        <p className="muted">to position</p>
        {named.map((_, position) => (
          <span key={position}>{position + 1}</span>
        ))}
      </div>
      <div className="gains-rows">
        {named.map((item) => (
          <span key={item}>{table.labels[item]}</span>
        ))}
        {named.length === 0 && <p className="muted">from position</p>}
      </div>
      <div className="gains-square">
        <GainMap table={table} choices={choices} marks={marks} />
        <div className="gains-veil">
          {Array.from({ length: named.length ** 2 }, (_, cell) => (
            <span key={cell} data-veiled={!isLit(cell)} />
          ))}
        </div>
      </div>
    </div>
  );
}
