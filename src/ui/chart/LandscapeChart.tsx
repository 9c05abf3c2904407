import {
  useCallback,
  useLayoutEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { orderByArrow } from '../../charts/landscape/arrows';
import { drawLandscape, type DrawnLandscape, type LandscapeData } from '../../charts/landscape/chart';
import type { Landscape, Rank } from '../../core/landscape';
import { stepMethods } from '../../core/methods';
import { playheadOf } from '../../state/playback/timeline';
import { react, type State } from '../../state/store/store';
import { Chart, type Draw } from '../picture/Chart';
import { seriesOf } from './series';

interface LandscapeProps extends Pick<LandscapeData, 'table' | 'landscape' | 'detail' | 'litBasin'> {
  /** With the other method's landscape, the starts from which the two end apart are lit. */
  readonly apartFrom?: Landscape;
  /** The order whose path is drawn. */
  readonly route?: Rank;
  /** Whether the marker runs down that path with the cursor. */
  readonly follows?: boolean;
  /** The pointer or the keys have come to an order, or have left. */
  readonly onPoint?: (order?: Rank) => void;
  readonly onChoose?: (order: Rank) => void;
}

/** A lit start has the colour of the method that ends lower from it. */
export function landscapeData({
  table,
  landscape,
  detail,
  litBasin,
  apartFrom,
}: LandscapeProps): LandscapeData {
  const litAgainst = (other: Landscape) => (start: Rank) => {
    const [own, rival] = [landscape, other].map(({ basins, basinOf }) => basins[basinOf[start]]);
    if (own.minimum === rival.minimum) return undefined;
    return own.score === rival.score
      ? 'var(--ink)'
      : seriesOf((own.score < rival.score ? landscape : other).method).colour;
  };
  const { colour } = seriesOf(landscape.method);
  return { table, landscape, colour, detail, litBasin, litStarts: apartFrom && litAgainst(apartFrom) };
}

/** One method's landscape. It fills its box. */
export function LandscapeChart(props: LandscapeProps): ReactNode {
  const { table, landscape, detail, litBasin, apartFrom, route, follows = false, onPoint, onChoose } = props;
  const { method } = landscape;
  const [drawn, setDrawn] = useState<DrawnLandscape>();
  const clicked = useRef(false);
  const draw = useCallback<Draw>(
    (svg, size) =>
      setDrawn(drawLandscape(svg, size, landscapeData({ table, landscape, detail, litBasin, apartFrom }))),
    [table, landscape, detail, litBasin, apartFrom],
  );
  useLayoutEffect(() => {
    if (drawn?.landscape !== landscape) return undefined;
    function timeOf(state: State): number {
      const playhead = follows ? playheadOf(state, method) : undefined;
      return playhead ? playhead.move - 1 + playhead.phase : 0;
    }
    return react(timeOf, (state) =>
      drawn.showRoute(route === undefined ? undefined : { start: route, time: timeOf(state) }),
    );
  }, [drawn, landscape, method, route, follows]);

  const label = `Every order at the height of its score, with the move that ${stepMethods[method].name} makes from it`;
  const chart = <Chart label={label} draw={draw} />;
  if (!onPoint) return chart;

  function orderAt({ clientX, clientY, currentTarget }: MouseEvent): Rank | undefined {
    const { left, top } = currentTarget.getBoundingClientRect();
    return drawn?.orderNear({ x: clientX - left, y: clientY - top });
  }
  function choose(order?: Rank): void {
    if (order === undefined) return;
    onChoose?.(order);
    onPoint?.();
  }
  function onKeyDown(event: KeyboardEvent): void {
    const next = drawn && orderByArrow(drawn, route ?? landscape.basins[0].minimum, event.key);
    // After a click the arrows go on stepping the runs, as they do everywhere.
    if (clicked.current || (next === undefined && event.key !== 'Enter')) return;
    event.preventDefault();
    if (next === undefined) choose(route);
    else onPoint?.(next);
  }
  return (
    <div
      className="stack landscape-box"
      role="application"
      aria-label={`${stepMethods[method].title}: the landscape. Arrow keys go from order to order, and Enter plays from one.`}
      tabIndex={0}
      onPointerDown={() => (clicked.current = true)}
      onPointerMove={(event) => event.pointerType !== 'touch' && onPoint(orderAt(event))}
      onPointerLeave={() => onPoint()}
      onClick={(event) => choose(orderAt(event))}
      onKeyDown={onKeyDown}
      onBlur={() => {
        clicked.current = false;
        onPoint();
      }}
    >
      {chart}
    </div>
  );
}
