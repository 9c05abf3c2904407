import { SlidersHorizontal } from 'lucide-react';
import { useCallback, useEffect, useRef, useState, type ReactNode } from 'react';
import type { Table } from '../../core/table';
import { capitalised, wordsOf } from '../../core/words';
import { hasTransport } from '../../state/playback/commands';
import { findRequestsOf } from '../../state/playback/following';
import { setParams } from '../../state/store/navigation';
import { Segmented } from '../controls/Segmented';
import { useAppState, useParams } from '../hooks';
import { FindField } from './FindField';
import { drawingShown } from './scenes';
import { ZoomButtons } from './ZoomButtons';

interface Props {
  readonly table: Table;
  /** A view's own switches. */
  readonly children?: ReactNode;
}

function Options({ table, children }: Props): ReactNode {
  const { show, enduse } = useParams();
  const draw = useAppState(drawingShown);
  const { flows } = wordsOf(table);
  return (
    <div className="picture-options" role="group" aria-label="Picture options">
      {children}
      {(draw === 'cells' || draw === 'discs') && (
        <Segmented
          label="Amounts shown"
          value={show}
          options={[
            ['flows', capitalised(flows), 'Each entry as it is'],
            ['net', `Net ${flows}`, 'What is left of each pair after its smaller direction'],
          ]}
          onChange={(value) => setParams({ show: value })}
        />
      )}
      {table.sectors && draw !== 'paths' && (
        <button
          type="button"
          className="button quiet"
          title="Each sector’s branch, and the share of its output that end users take"
          aria-pressed={enduse}
          onClick={() => setParams({ enduse: !enduse })}
        >
          End use
        </button>
      )}
      {draw !== 'paths' && <ZoomButtons n={table.matrix.n} />}
    </div>
  );
}

/** The switches that few need, one press away. They are open from the start if the link has set one. */
export function PictureOptions({ table, children }: Props): ReactNode {
  const { used, bare } = useAppState(({ params }) => ({
    used: params.show === 'net' || params.zoom[0] > 1,
    bare: params.embed || params.present,
  }));
  const [opened, setOpened] = useState(used && !bare);
  const hasRun = useAppState(hasTransport);
  const requests = useAppState(findRequestsOf);
  const [answered, setAnswered] = useState(requests);
  const asked = requests !== answered;
  const open = opened || asked;
  const setOpen = useCallback(
    (wanted: boolean) => {
      setOpened(wanted);
      setAnswered(requests);
    },
    [requests],
  );
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!open) return;
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const isOutside = ({ target }: Event): boolean =>
      target instanceof Node && !box.current?.contains(target);
    addEventListener('pointerdown', (event) => isOutside(event) && setOpen(false), options);
    function closeOnEscape(event: KeyboardEvent): void {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      setOpen(false);
    }
    addEventListener('keydown', closeOnEscape, { ...options, capture: true });
    return () => listening.abort();
  }, [open, setOpen]);
  return (
    <div className="picture-more" ref={box}>
      <button
        type="button"
        className="button icon quiet"
        aria-label="Picture options"
        title="Picture options"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        <SlidersHorizontal />
      </button>
      {open && (
        <Options table={table}>
          {hasRun && <FindField key={requests} table={table} focused={asked} onDone={() => setOpen(false)} />}
          {children}
        </Options>
      )}
    </div>
  );
}
