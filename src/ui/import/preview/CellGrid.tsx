import {
  useEffect,
  useEffectEvent,
  useId,
  useMemo,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { useSize } from '../../hooks';

export interface Playhead {
  readonly row: number;
  readonly column: number;
}

export interface Look {
  readonly text: string;
  /** The text, where it needs markup. */
  readonly content?: ReactNode;
  readonly className?: string;
  readonly style?: CSSProperties;
  readonly selected?: boolean;
}

interface Props {
  readonly label: string;
  readonly rows: number;
  /** In rem: the row headers' first, and then each column's. */
  readonly widths: readonly number[];
  /** Row or column −1 is the headers. */
  readonly cell: (row: number, column: number) => Look;
  /** Where the keyboard stands. */
  readonly cursor: Playhead;
  readonly onCursor: (playhead: Playhead) => void;
  /** Where the part that matters begins. It is brought into view whenever it moves. */
  readonly corner?: Playhead;
  /** Given these, a range can be chosen: by a drag, or by picking one corner and then the other. */
  readonly anchor?: Playhead;
  readonly onAnchor?: (playhead?: Playhead) => void;
  readonly onRange?: (a: Playhead, b: Playhead) => void;
}

const ROW_REM = 1.625;
const SPARE = 2;
const clamp = (value: number, most: number): number => Math.max(0, Math.min(most, value));
const between = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, k) => first + k);
const same = (a: Playhead, b: Playhead): boolean => a.row === b.row && a.column === b.column;

function playheadOf({ target }: { target: EventTarget }): Playhead | undefined {
  const cell = target instanceof HTMLElement ? target.dataset.cell : undefined;
  const [row, column] = cell?.split(' ').map(Number) ?? [];
  return cell ? { row, column } : undefined;
}

/** A grid of any size, with headers that stay in view. Only the cells in view are rendered. */
export function CellGrid({
  label,
  rows,
  widths,
  cell,
  cursor,
  onCursor,
  corner,
  anchor,
  onAnchor,
  onRange,
}: Props): ReactNode {
  const id = useId();
  const [box, size] = useSize<HTMLDivElement>();
  const [scroll, setScroll] = useState({ top: 0, left: 0 });
  const [pressed, setPressed] = useState<Playhead>();
  const [rem] = useState(() => parseFloat(getComputedStyle(document.documentElement).fontSize));
  const height = ROW_REM * rem;
  const columns = widths.length - 1;
  /** Where each column begins, and then where the last one ends. */
  const lefts = useMemo(() => {
    let sum = 0;
    return widths.map((width) => (sum += width * rem));
  }, [widths, rem]);

  const side = lefts[0];

  /** Scrolls a cell into view, with this share of the view left below and beside it. */
  function reveal({ row, column }: Playhead, room = 0): void {
    const view = box.current;
    if (!view) return;
    const [top, left] = [row * height, lefts[column] - side];
    const leastTop = top + 2 * height - view.clientHeight * (1 - room);
    const leastLeft = lefts[column + 1] - view.clientWidth * (1 - room);
    view.scrollTop = Math.min(top, Math.max(view.scrollTop, leastTop));
    view.scrollLeft = Math.min(left, Math.max(view.scrollLeft, leastLeft));
  }
  const revealCorner = useEffectEvent(() => corner && reveal(corner, 0.45));
  useEffect(() => revealCorner(), [corner?.row, corner?.column]);

  const columnAt = (left: number): number => lefts.findLastIndex((edge) => edge <= left);
  const page = Math.ceil((size?.height ?? 0) / height);
  const topRow = Math.floor(scroll.top / height);
  const shownRows = between(clamp(topRow - SPARE, rows - 1), Math.min(topRow + page + SPARE, rows - 1));
  const shownColumns = between(
    clamp(columnAt(scroll.left + side) - SPARE, columns - 1),
    Math.min(columnAt(scroll.left + (size?.width ?? 0)) + SPARE, columns - 1),
  );

  function pick(playhead: Playhead): void {
    onCursor(playhead);
    onAnchor?.(anchor ? undefined : playhead);
    if (anchor && !same(anchor, playhead)) onRange?.(anchor, playhead);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const far = event.ctrlKey || event.metaKey ? Infinity : 1;
    const moves: Partial<Record<string, [number, number]>> = {
      ArrowUp: [-far, 0],
      ArrowDown: [far, 0],
      ArrowLeft: [0, -far],
      ArrowRight: [0, far],
      PageUp: [-page, 0],
      PageDown: [page, 0],
      Home: [0, -Infinity],
      End: [0, Infinity],
    };
    const move = moves[event.key];
    if (move) {
      const next = {
        row: clamp(cursor.row + move[0], rows - 1),
        column: clamp(cursor.column + move[1], columns - 1),
      };
      onCursor(next);
      reveal(next);
    } else if (event.key === 'Enter' || event.key === ' ') pick(cursor);
    else if (anchor && event.key === 'Escape') onAnchor?.();
    else return;
    event.preventDefault();
  }

  function line(row: number): ReactNode {
    return (
      <div key={row} role="row" aria-rowindex={row + 2} style={{ top: (row + 1) * height, height }}>
        {[-1, ...shownColumns].map((column, k) => {
          const { text, content = text, className, style, selected } = cell(row, column);
          const inside = row >= 0 && column >= 0;
          const atCursor = same({ row, column }, cursor);
          return (
            <div
              key={column}
              id={atCursor ? id : undefined}
              role={inside ? 'gridcell' : row < 0 ? 'columnheader' : 'rowheader'}
              aria-colindex={column + 2}
              aria-selected={selected}
              data-cell={inside ? `${row} ${column}` : undefined}
              className={`${className ?? ''} ${atCursor ? 'cursor' : ''}`}
              title={text.length > 8 ? text : undefined}
              style={{
                ...style,
                width: widths[column + 1] * rem,
                marginLeft: k === 1 ? lefts[column] - side : 0,
              }}
            >
              {content}
            </div>
          );
        })}
      </div>
    );
  }

  return (
    <div
      ref={box}
      className={onRange ? 'cell-grid pickable' : 'cell-grid'}
      role="grid"
      translate="no"
      tabIndex={0}
      aria-label={label}
      aria-readonly
      aria-multiselectable={onRange && true}
      aria-rowcount={rows + 1}
      aria-colcount={columns + 1}
      aria-activedescendant={
        shownRows.includes(cursor.row) && shownColumns.includes(cursor.column) ? id : undefined
      }
      onScroll={({ currentTarget }) =>
        setScroll({ top: currentTarget.scrollTop, left: currentTarget.scrollLeft })
      }
      onKeyDown={onKeyDown}
      onMouseDown={(event) => setPressed(event.button === 0 ? playheadOf(event) : undefined)}
      onMouseMove={(event) => {
        const playhead = playheadOf(event);
        if (!playhead) return;
        if (pressed && event.buttons === 1 && !same(pressed, playhead)) onAnchor?.(pressed);
        if (anchor && !same(cursor, playhead)) onCursor(playhead);
      }}
      onMouseUp={(event) => {
        const playhead = playheadOf(event);
        if (playhead && pressed) pick(playhead);
        setPressed(undefined);
      }}
    >
      <div role="rowgroup" style={{ width: lefts[columns], height: (rows + 1) * height }}>
        {[-1, ...shownRows].map(line)}
      </div>
    </div>
  );
}
