import { useLayoutEffect, useRef, type PointerEvent, type ReactNode } from 'react';
import { drawGainMap } from '../../charts/gainMap';
import { brief } from '../../charts/numbers';
import { readPalette } from '../../charts/palette';
import type { Choices } from '../../core/choices';
import type { StepMethodId } from '../../core/methods';
import type { Move } from '../../core/move';
import type { Table } from '../../core/table';
import { useLook, useSize } from '../hooks';

interface Props {
  readonly table: Table;
  readonly choices: Choices;
  /** Each is ringed in its method's colour. */
  readonly marks: readonly { readonly move: Move; readonly method: StepMethodId }[];
  readonly onPoint?: (move?: Move) => void;
}

/** The gain of every move from one order. It fills its box. */
export function GainMap({ table, choices, marks, onPoint }: Props): ReactNode {
  const [box, size] = useSize<HTMLDivElement>();
  const canvas = useRef<HTMLCanvasElement>(null);
  const look = useLook();
  const side = size ? Math.min(size.width, size.height) : 0;
  const { n, gains } = choices;
  const cell = side / n;
  useLayoutEffect(() => {
    if (canvas.current && side > 0)
      drawGainMap(canvas.current, side, choices, readPalette(canvas.current), (gain) => brief(table, gain));
  }, [table, choices, side, look]);

  function point({ nativeEvent: { offsetX, offsetY } }: PointerEvent): void {
    const [from, to] = [offsetY, offsetX].map((offset) =>
      Math.max(0, Math.min(n - 1, Math.floor(offset / cell))),
    );
    onPoint?.(from === to ? undefined : { from, to, gain: gains[from * n + to] });
  }
  return (
    <div className="gain-map">
      <span>to →</span>
      <span>from →</span>
      <div className="gain-map-box" ref={box}>
        <canvas
          ref={canvas}
          role="img"
          aria-label="The gain of every possible move"
          style={{ width: side, height: side }}
          onPointerMove={point}
          onPointerLeave={() => onPoint?.()}
        />
        {marks.map(({ move, method }) => (
          <span
            key={method}
            className={`gain-mark ${method}`}
            style={{ left: (move.to + 0.5) * cell, top: (move.from + 0.5) * cell, width: Math.max(14, cell) }}
          />
        ))}
      </div>
    </div>
  );
}
