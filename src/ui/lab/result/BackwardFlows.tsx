import type { CSSProperties, ReactNode } from 'react';
import type { Table } from '../../../core/table';
import { amount, count, grouped } from '../../../core/words';
import { backwardWordsOf, selfArcsText } from '../../../proof/wording';
import {
  backwardOf,
  chosenFlowOf,
  type Chosen,
  type Exchange,
} from '../../../state/features/lab/explanation';
import { inForceOf } from '../../../state/features/lab/conditions';
import { turnedOf } from '../../../state/features/lab/differences';
import { proofVerdictOf } from '../../../state/features/lab/verdict';
import { setParams } from '../../../state/store/navigation';
import { LongList } from '../../controls/LongList';
import { useAppState } from '../../hooks';
import { bringIntoView } from './bringIntoView';

const PORTION = 100;

interface PartiesProps {
  readonly table: Table;
  readonly exchange: Exchange;
  readonly verb?: string;
  readonly tag?: string;
}

function Parties({
  table,
  exchange: { from, to },
  verb = backwardWordsOf(table).verb,
  tag,
}: PartiesProps): ReactNode {
  return (
    <span className="parties">
      {table.labels[from]} <span className="muted">{verb}</span> {table.labels[to]}{' '}
      {tag && <span className="flow-tag">{tag}</span>}
    </span>
  );
}

/** A flow, and after the colon the one the other way, as a score is written. */
function Tally({ table, exchange: { flow, reverse } }: { table: Table; exchange: Exchange }): ReactNode {
  const title = `${amount(table, flow)}, and ${amount(table, reverse)} the other way`;
  return (
    <span className="tally" title={title}>
      <strong>{grouped(flow, table.decimals)}</strong>
      <span className={`muted reverse ${reverse === 0 ? 'none' : ''}`}>
        {' '}
        : {grouped(reverse, table.decimals)}
      </span>
    </span>
  );
}

function Reason({ table, chosen }: { table: Table; chosen: Chosen }): ReactNode {
  const { cycle, flow, reverse } = chosen;
  const { best, precedence } = useAppState((state) => ({
    best: proofVerdictOf(table, state).optimal,
    precedence: inForceOf(state)?.precedence,
  }));
  const isCondition = ({ from, to }: Exchange): boolean => precedence?.requires(from, to) ?? false;
  let text = `These ${grouped((cycle?.length ?? 0) + 1)} form a cycle, so every order runs one of them backward.`;
  if (precedence?.requires(chosen.to, chosen.from))
    text = `The conditions put “${table.labels[chosen.to]}” before “${table.labels[chosen.from]}”, so they force this one backward.`;
  else if (!cycle) text = 'No cycle of forward flows forces this one, so there is a better order.';
  else if (flow <= reverse) text = 'One of the two runs backward in every order, and this one is no heavier.';
  else if (cycle.some(isCondition))
    text =
      'With the conditions these form a cycle, so every order that meets them runs a flow of it backward.';
  else if (best && cycle.some((other) => other.flow - other.reverse < flow - reverse))
    text += ' The first is not the lightest, but it breaks other cycles too.';
  return (
    <div className="reason" data-testid="cycle" ref={bringIntoView}>
      {cycle?.map((exchange) => (
        <p key={exchange.from} className="forward-flow">
          {isCondition(exchange) ? (
            <Parties {...{ table, exchange }} verb="before" tag="condition" />
          ) : (
            <>
              <Parties {...{ table, exchange }} />
              <Tally {...{ table, exchange }} />
            </>
          )}
        </p>
      ))}
      <p className="muted">{text}</p>
    </div>
  );
}

/** Grey is what the other direction matches, and orange the rest, as in the picture. */
function Weight({ flow, reverse, most }: { flow: number; reverse: number; most: number }): ReactNode {
  const width = (part: number): string => `${(100 * Math.max(0, part)) / most}%`;
  return (
    <span className="weight" aria-hidden>
      <span style={{ width: width(Math.min(flow, reverse)) }} />
      <span style={{ width: width(flow - Math.max(0, reverse)) }} />
    </span>
  );
}

export function BackwardFlows({ table }: { table: Table }): ReactNode {
  const { list, net, chosen, precedence, before } = useAppState((state) => ({
    precedence: inForceOf(state)?.precedence,
    before: turnedOf(table, state)?.otherPositions,
    list: backwardOf(table, state),
    net: state.params.list === 'net',
    chosen: chosenFlowOf(table, state),
  }));
  if (!list) return <p className="list-head muted">They are listed when the search ends, or you stop it.</p>;
  const { heaviest, count: total } = list;
  const most = Math.max(1, ...heaviest.map(({ flow, reverse }) => (net ? flow - reverse : flow)));
  const twoWay = net || heaviest.some(({ reverse }) => reverse !== 0);
  const digits = Math.max(
    ...heaviest.slice(0, PORTION).map(({ reverse }) => grouped(reverse, table.decimals).length),
  );
  const loops = selfArcsText(table);
  const openRow = heaviest.findIndex(({ from, to }) => chosen?.from === from && chosen.to === to);

  function row(index: number): ReactNode {
    const exchange = heaviest[index];
    const { from, to } = exchange;
    const open = index === openRow;
    const turned =
      before && before[from] < before[to] && exchange.flow !== exchange.reverse ? 'turned' : undefined;
    return (
      <>
        <button
          type="button"
          aria-expanded={open}
          onClick={() => setParams({ flow: open ? [] : [from, to] })}
        >
          <Parties {...{ table, exchange }} tag={precedence?.requires(to, from) ? 'forced' : turned} />
          <Tally {...{ table, exchange }} />
          <Weight
            {...(net ? { flow: exchange.flow - exchange.reverse, reverse: 0 } : exchange)}
            most={most}
          />
        </button>
        {open && chosen && <Reason {...{ table, chosen }} />}
      </>
    );
  }

  const listed =
    total > heaviest.length
      ? `The heaviest ${grouped(heaviest.length)} of ${count(total, 'pair')}.`
      : `${count(total, 'pair')}.`;
  return (
    <div
      className={`stack result-list ${twoWay ? '' : 'one-way'}`}
      style={{ '--digits': digits } as CSSProperties}
    >
      <div className="list-head">
        <p data-testid="backward" data-value={total}>
          {total === 0 ? (
            'There are none.'
          ) : (
            <>
              <strong>{listed}</strong> <span className="muted">Choose one to see why.</span>
            </>
          )}
        </p>
        {twoWay && (
          <label className="net-only" title="Only pairs in which more runs backward than forward">
            <input
              type="checkbox"
              checked={net}
              onChange={() => setParams({ list: net ? 'backward' : 'net' })}
            />
            {backwardWordsOf(table).netTitle} only
          </label>
        )}
      </div>
      {loops && (
        <p className="list-head muted" data-testid="self-arcs">
          {loops}
        </p>
      )}
      {total > 0 && twoWay && <p className="tally-key muted small">this way : the other way</p>}
      {total > 0 && (
        <LongList
          key={String(net)}
          label={`${backwardWordsOf(table).title}, heaviest first`}
          className="backward-flows"
          length={heaviest.length}
          portion={Math.max(PORTION, openRow + 1)}
          row={row}
        />
      )}
    </div>
  );
}
