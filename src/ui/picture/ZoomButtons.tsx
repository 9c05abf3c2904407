import { Scan, ZoomIn, ZoomOut, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { NO_ZOOM, type Zoom } from '../../charts/picture/scene';
import { closestZoom, zoomedBy } from '../../charts/picture/zooming';
import { setParams } from '../../state/store/navigation';
import { useAppState } from '../hooks';

function ZoomButton(props: { label: string; Icon: LucideIcon; zoom: Zoom; useful: boolean }): ReactNode {
  const { label, Icon, zoom, useful } = props;
  return (
    <button
      type="button"
      className={`button icon quiet ${useful ? '' : 'idle'}`}
      aria-label={label}
      title={label}
      onClick={() => setParams({ zoom })}
    >
      <Icon />
    </button>
  );
}

export function ZoomButtons({ n }: { n: number }): ReactNode {
  const zoom = useAppState(({ params }) => params.zoom);
  if (n <= 8) return null;
  return (
    <>
      <ZoomButton
        label="Zoom in"
        Icon={ZoomIn}
        zoom={zoomedBy(zoom, 2, n)}
        useful={zoom[0] < closestZoom(n) - 0.001}
      />
      <ZoomButton label="Zoom out" Icon={ZoomOut} zoom={zoomedBy(zoom, 0.5, n)} useful={zoom[0] > 1} />
      <ZoomButton label="Show the whole matrix" Icon={Scan} zoom={NO_ZOOM} useful={zoom[0] > 1} />
    </>
  );
}
