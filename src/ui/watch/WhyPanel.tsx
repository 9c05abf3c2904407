import { useCallback, useLayoutEffect, useRef, useState, type PointerEvent, type ReactNode } from 'react';
import { drawGainMap, GAIN_MAP_MARGIN } from '../../charts/gainMap';
import { brief } from '../../charts/numbers';
import { readPalette } from '../../charts/palette';
import type { Choices } from '../../core/choices';
import type { Move } from '../../core/move';
import type { Sliced } from '../../core/slices';
import type { Table } from '../../core/table';
import type { Trace } from '../../core/trace';
import type { State } from '../../state/store/store';
import { choicesAt } from '../../state/playback/narration';
import { playheadOf } from '../../state/playback/timeline';
import { amount, grouped } from '../../state/wording';
import { useCalmState, useLook, useSize } from '../hooks';
import { useSliced } from '../useSliced';
import { PseudoCode } from './PseudoCode';

/** The order that is being chosen from: during a move, the one before it. */
function choosingAt(state: State): { table: Table; trace: Trace; step: number } | undefined {
  const playhead = playheadOf(state);
  return (
    playhead && {
      table: playhead.run.table,
      trace: playhead.run.trace,
      step: playhead.phase < 1 ? playhead.move - 1 : playhead.move,
    }
  );
}

function GainMap({
  table,
  choices,
  onPoint,
}: {
  table: Table;
  choices: Choices;
  onPoint: (move?: Move) => void;
}): ReactNode {
  const [box, size] = useSize<HTMLDivElement>();
  const canvas = useRef<HTMLCanvasElement>(null);
  const look = useLook();
  const side = size ? Math.min(size.width, size.height) : 0;
  const { n, gains } = choices;
  useLayoutEffect(() => {
    const printed = n <= 12 ? (gain: number): string => brief(table, gain) : undefined;
    if (canvas.current && side > 0)
      drawGainMap(canvas.current, side, choices, readPalette(canvas.current), printed);
  }, [table, choices, n, side, look]);

  function point({ nativeEvent: { offsetX, offsetY } }: PointerEvent): void {
    const [from, to] = [offsetY, offsetX].map((offset) =>
      Math.floor(((offset - GAIN_MAP_MARGIN) / (side - 2 * GAIN_MAP_MARGIN)) * n),
    );
    onPoint(
      Math.min(from, to) >= 0 && Math.max(from, to) < n && from !== to
        ? { from, to, gain: gains[from * n + to] }
        : undefined,
    );
  }
  return (
    <div className="gain-map">
      <span>to position →</span>
      <span>from position →</span>
      <div className="gain-map-box" ref={box}>
        <canvas
          ref={canvas}
          role="img"
          aria-label="The gain of every possible move"
          style={{ width: side, height: side }}
          onPointerMove={point}
          onPointerLeave={() => onPoint()}
        />
      </div>
    </div>
  );
}

/** The gain of every possible move, and the two that the descents pick. */
export function WhyPanel(): ReactNode {
  const place = useCalmState(choosingAt);
  const [pointed, setPointed] = useState<Move>();
  const found = useSliced(
    useCallback(
      function* (): Sliced<{ table: Table; choices: Choices } | undefined> {
        return (
          place && { table: place.table, choices: yield* choicesAt(place.table, place.trace, place.step) }
        );
      },
      [place],
    ),
  );
  if (!found) return null;
  const { table, choices } = found;
  const told = ({ from, to, gain }: Move): string =>
    `${grouped(from + 1)} → ${grouped(to + 1)} gains ${amount(table, gain)}`;
  return (
    <div className="why">
      <GainMap table={table} choices={choices} onPoint={setPointed} />
      <div className="stack">
        <div>
          <p className="clipped">
            {pointed ? (
              told(pointed)
            ) : (
              <>
                <strong className="forward" data-testid="improving" data-value={choices.improving}>
                  {grouped(choices.improving)}
                </strong>{' '}
                of {grouped((choices.n - 1) ** 2)} moves gain (blue)
              </>
            )}
          </p>
          {(['cautious', 'greedy'] as const).map((method) => (
            <p key={method} className={`clipped ${method}`}>
              <span className="marker" />
              {method}: {choices[method] ? told(choices[method]) : 'no move'}
            </p>
          ))}
        </div>
        <PseudoCode />
      </div>
    </div>
  );
}
