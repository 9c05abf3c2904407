import { useMemo, useRef, type PointerEvent, type ReactNode } from 'react';
import type { Layout } from '../../charts/picture/layout';
import { landingBars, signed, STRIP_WIDTH } from '../../charts/solve/landings';
import type { Position } from '../../core/matrix';
import type { Table } from '../../core/table';
import { drop, draggedMoveOf, landingsOf, pointAt } from '../../state/features/solve/drag';
import { outcomeOf } from '../../state/playback/narration';
import { useAppState } from '../hooks';
import { sideOf } from '../sideOf';
import { Positions, Strip, useRows } from './Strip';

/** Beside each row, the gain of landing there. With nothing in hand, it numbers the positions. */
export function Landings({ layout, table }: { layout: Layout; table: Table }): ReactNode {
  const { gains } = useAppState((state) => ({ gains: landingsOf(state) }));
  const held = useAppState(draggedMoveOf);
  const rows = useRows(layout, table.matrix.n);
  const thickness = rows.height < 4 ? 1 : Math.min(0.78, (layout.fontSize * 1.4) / rows.height);
  const bars = useMemo(() => gains && landingBars(gains, thickness), [gains, thickness]);
  // A mouse that only crosses the strip, on its way to a button, must not change the move.
  const aimBefore = useRef<{ gains: Float64Array; to: Position }>(undefined);

  if (!gains || !bars || !held)
    return (
      <Strip layout={layout} caption="position">
        <Positions rows={rows} layout={layout} />
      </Strip>
    );

  function aim(event: PointerEvent): void {
    event.stopPropagation();
    const y = event.clientY - event.currentTarget.getBoundingClientRect().top;
    pointAt((y - rows.y(0.5)) / rows.height);
  }
  const band = Math.max(rows.height, 3);
  const middle = rows.y(held.to + 0.5);
  return (
    <>
      <Strip
        layout={layout}
        caption="gain"
        className="landings"
        data-testid="landings"
        onPointerEnter={({ pointerType }) =>
          (aimBefore.current = pointerType === 'mouse' ? { gains, to: held.to } : undefined)
        }
        onPointerLeave={() => aimBefore.current?.gains === gains && pointAt(aimBefore.current.to)}
        onPointerMove={aim}
        onPointerDown={(event) => {
          aim(event);
          // A finger has had no preview yet, so its move waits for the Drop button.
          if (event.pointerType === 'mouse' && event.button === 0) drop();
        }}
      >
        <rect className="aim" y={middle - band / 2} width="100%" height={band} />
        <line x1="50%" x2="50%" y2="100%" />
        <svg viewBox={`0 0 ${STRIP_WIDTH} ${layout.side}`} preserveAspectRatio="none">
          <g transform={`translate(0,${rows.y(0)}) scale(1,${rows.height})`}>
            <path className="gains" d={bars.gains} />
            <path className="losses" d={bars.losses} />
          </g>
        </svg>
        {rows.legible &&
          rows.inView.map((row) => (
            <text
              key={row}
              className={`${sideOf(gains[row])} ${row === held.to ? 'aimed' : ''}`}
              x="50%"
              dx={gains[row] > 0 ? -3 : 3}
              y={rows.y(row + 0.5)}
              textAnchor={gains[row] > 0 ? 'end' : 'start'}
            >
              {row === held.from ? 'now' : signed(table, gains[row], layout.side > 300 ? 8 : 4)}
            </text>
          ))}
      </Strip>
      {held.to !== held.from && !rows.legible && middle > 0 && middle < layout.side && (
        <p
          className={`callout ${sideOf(held.gain)}`}
          style={{ left: layout.right, top: layout.top + middle - band / 2 }}
          aria-hidden
        >
          {outcomeOf(table, held)}
        </p>
      )}
    </>
  );
}
