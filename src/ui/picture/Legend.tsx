import { Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactNode } from 'react';
import { NO_ZOOM } from '../../charts/heatmap/scene';
import { closestZoom, zoomedBy } from '../../charts/heatmap/zooming';
import type { Table } from '../../core/table';
import { setParams } from '../../state/store/navigation';
import { capitalised, wordsOf } from '../../state/wording';
import { Segmented } from '../controls/Segmented';
import { useAppState } from '../hooks';
import { PictureKey } from './PictureKey';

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

/** The picture's key, with the switches that change the picture. */
export function Legend({ table }: { table: Table }): ReactNode {
  const show = useAppState(({ params }) => params.show);
  const words = wordsOf(table);
  return (
    <div className="legend">
      <PictureKey />
      <div className="row legend-controls">
        <Segmented
          label="Amounts shown"
          value={show}
          options={[
            ['flows', capitalised(words.flows), 'Each entry as it is'],
            ['net', `Net ${words.flows}`, 'What is left of each pair after its smaller direction'],
          ]}
          onChange={(value) => setParams({ show: value })}
        />
        <ZoomButtons n={table.matrix.n} />
      </div>
    </div>
  );
}
