import { Scan, ZoomIn, ZoomOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { branchesOf } from '../../charts/branches';
import { NO_ZOOM } from '../../charts/heatmap/scene';
import { closestZoom, zoomedBy } from '../../charts/heatmap/zooming';
import { brief } from '../../charts/numbers';
import { legendTicks } from '../../charts/shading';
import type { Table } from '../../core/table';
import { setParams } from '../../state/store/navigation';
import { capitalised, wordsOf } from '../../state/wording';
import { Segmented } from '../controls/Segmented';
import { useAppState } from '../hooks';
import { useShading } from './useShading';

export function ZoomButtons({ n }: { n: number }): ReactNode {
  const zoom = useAppState(({ params }) => params.zoom);
  if (n <= 8) return null;
  const buttons = [
    ['Zoom in', ZoomIn, zoomedBy(zoom, 2, n), zoom[0] < closestZoom(n) - 0.001],
    ['Zoom out', ZoomOut, zoomedBy(zoom, 0.5, n), zoom[0] > 1],
    ['Show the whole matrix', Scan, NO_ZOOM, zoom[0] > 1],
  ] as const;
  return buttons.map(([label, Icon, next, useful]) => (
    <button
      key={label}
      type="button"
      className={`button icon quiet ${useful ? '' : 'idle'}`}
      aria-label={label}
      title={label}
      onClick={() => setParams({ zoom: next })}
    >
      <Icon />
    </button>
  ));
}

/** What the heatmap's colours mean, in real units, with the switches that change the picture. */
export function Legend({ table }: { table: Table }): ReactNode {
  const show = useAppState(({ params }) => params.show);
  const shaded = useShading(table);
  const shading = shaded?.table === table ? shaded.shading : undefined;
  const words = wordsOf(table);
  const { names } = branchesOf(table);
  return (
    <div className="legend">
      <div className="ramps">
        <span className="forward">forward</span>
        <span className="ramp forward" />
        <span className="backward">backward</span>
        <span className="ramp backward" />
        <span>{words.unit}</span>
        <span className="ramp-ticks">
          {shading &&
            legendTicks(shading).map(({ value, at }) => (
              <span key={value} style={{ left: `${at * 100}%` }}>
                {brief(table, value)}
                {at === 1 && shading.capped && '+'}
              </span>
            ))}
        </span>
      </div>
      {shading?.hasNegatives && (
        <span>
          <span className="swatch" style={{ color: 'var(--negative)' }} />
          negative
        </span>
      )}
      {names.length > 1 && (
        <ul className="branches" aria-label="Branches of the economy">
          {names.map((name, i) => (
            <li key={name}>
              <span className="swatch" style={{ color: `var(--branch-${i})` }} />
              {name}
            </li>
          ))}
        </ul>
      )}
      <div className="row legend-controls">
        <Segmented
          label="Cells show"
          value={show}
          options={[
            ['flows', capitalised(words.flows), 'Each entry as it is, on a square-root scale'],
            [
              'net',
              `Net ${words.flows}`,
              'What is left of each pair after its smaller direction, on a log scale',
            ],
          ]}
          onChange={(value) => setParams({ show: value })}
        />
        <ZoomButtons n={table.matrix.n} />
      </div>
    </div>
  );
}
