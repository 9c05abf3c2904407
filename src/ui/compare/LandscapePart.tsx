import { useMemo, useState, type ReactNode } from 'react';
import {
  basinFrom,
  MAX_LANDSCAPE_ITEMS,
  orderOfRank,
  pathFrom,
  startsApart,
  type Landscape,
  type Rank,
} from '../../core/landscape';
import { stepMethods } from '../../core/methods';
import type { Table } from '../../core/table';
import { amount, capitalised, count, countItems, grouped, percent } from '../../core/words';
import { examples } from '../../datasets/examples';
import { landscapesOf, obstacleOf, playFrom, startRankOf } from '../../state/features/compare/landscapes';
import { defaultParams } from '../../state/link/params';
import { chooseData, setParams } from '../../state/store/navigation';
import { currentExample } from '../../state/store/tables';
import { LandscapeChart } from '../chart/LandscapeChart';
import { useAppState } from '../hooks';
import { Picture } from '../picture/Picture';
import { stillDrawing } from '../picture/scenes';
import { RunCard } from './RunCard';

const SMALL_EXAMPLES = ['five', 'lunch'];

function Remedies({ table, cause }: { table: Table; cause: 'size' | 'method' }): ReactNode {
  const n = useAppState((state) =>
    currentExample(state)?.sizes?.all.findLast((size) => size <= MAX_LANDSCAPE_ITEMS),
  );
  const offer = (text: string, run: () => void): ReactNode => (
    <button key={text} type="button" className="button" onClick={run}>
      {text}
    </button>
  );
  const { pair } = defaultParams;
  if (cause === 'method')
    return offer(`Show ${pair.map((method) => stepMethods[method].name).join(' and ')}`, () =>
      setParams({ pair }),
    );
  return (
    <div className="row">
      {examples
        .filter(({ id }) => SMALL_EXAMPLES.includes(id))
        .map(({ id, name }) => offer(name, () => chooseData(id)))}
      {n !== undefined && offer(`This with ${countItems(table, n)}`, () => setParams({ n }))}
    </div>
  );
}

interface OrderProps {
  readonly table: Table;
  readonly landscapes: readonly Landscape[];
  readonly rank: Rank;
  readonly isStart: boolean;
}

/** An order's matrix, and where each method takes it. */
function OrderCard({ table, landscapes, rank, isStart }: OrderProps): ReactNode {
  const { draw, show, apart } = useAppState(({ params }) => params);
  const scene = useMemo(
    () => ({ table, order: orderOfRank(table.matrix.n, rank), draw: stillDrawing(draw), show }),
    [table, rank, draw, show],
  );
  const parted = useMemo(() => startsApart(landscapes[0], landscapes[1]).length, [landscapes]);
  const { scores } = landscapes[0];
  return (
    <section className="card stack landscape-order" aria-label="One order">
      <p className="compare-head">
        <strong>{isStart ? 'The start' : 'This order'}</strong>
        <span className="score">{amount(table, scores[rank])}</span>
      </p>
      <Picture scene={scene} label="The matrix in this order" />
      <div aria-live="polite" data-testid="paths">
        <span className="unseen">
          {Array.from(scene.order, (item) => table.labels[item]).join(', ')}: {amount(table, scores[rank])}.
        </span>
        {landscapes.map((landscape) => {
          const { method } = landscape;
          const { score, starts } = basinFrom(landscape, rank);
          return (
            <p key={method}>
              <strong className={method}>{capitalised(stepMethods[method].name)}</strong>{' '}
              {count(pathFrom(landscape, rank).length - 1, 'move')} to {grouped(score, table.decimals)}
              <span className="unseen">, like {percent(starts / scores.length)} of the starts.</span>
            </p>
          );
        })}
      </div>
      {parted === 0 ? (
        <p className="landscape-apart muted">Both end alike from every start.</p>
      ) : (
        <label className="landscape-apart">
          <input
            type="checkbox"
            checked={apart}
            onChange={(event) => setParams({ apart: event.target.checked })}
          />
          <span>
            Light the {count(parted, 'start')} that {parted === 1 ? 'ends' : 'end'} apart
            {apart && <span className="muted">, by who ends lower</span>}
          </span>
        </label>
      )}
    </section>
  );
}

function Landscapes({ table, landscapes }: Pick<OrderProps, 'table' | 'landscapes'>): ReactNode {
  const { start, apart } = useAppState((state) => ({ start: startRankOf(state), apart: state.params.apart }));
  const [pointed, point] = useState<Rank>();
  const rank = pointed !== undefined && pointed < landscapes[0].scores.length ? pointed : start;
  return (
    <div className={`compare-grid landscapes ${rank === start ? '' : 'pointing'}`}>
      {landscapes.map((landscape, side) => (
        <RunCard key={side} side={side}>
          <LandscapeChart
            table={table}
            landscape={landscape}
            apartFrom={apart ? landscapes[1 - side] : undefined}
            route={rank}
            follows={rank === start}
            onPoint={point}
            onChoose={playFrom}
          />
        </RunCard>
      ))}
      <OrderCard table={table} landscapes={landscapes} rank={rank} isStart={rank === start} />
    </div>
  );
}

export function LandscapePart({ table }: { table: Table }): ReactNode {
  const landscapes = useAppState(landscapesOf);
  const obstacle = useAppState(obstacleOf);
  if (landscapes) return <Landscapes table={table} landscapes={landscapes} />;
  return (
    <div className="card placeholder landscape-absent">
      <p role="status">{obstacle?.text ?? 'Trying every order…'}</p>
      {obstacle && <Remedies table={table} cause={obstacle.cause} />}
    </div>
  );
}
