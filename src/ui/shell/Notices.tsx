import { Info, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { dismissNotice } from '../../state/store/notices';
import { useAppState } from '../hooks';

export function Notices(): ReactNode {
  return useAppState((state) => state.notices).map(({ id, tone, text, actions }) => (
    <div
      key={id}
      className={`notice ${tone}`}
      role={tone === 'problem' ? 'alert' : 'status'}
      data-testid={`notice-${id}`}
    >
      {tone === 'problem' ? <TriangleAlert /> : <Info />}
      <div className="row">
        <p>{text}</p>
        {actions?.map(({ label, run }) => (
          <button key={label} type="button" className="button" onClick={run}>
            {label}
          </button>
        ))}
      </div>
      <button
        type="button"
        className="button icon quiet"
        aria-label="Dismiss"
        onClick={() => dismissNotice(id)}
      >
        <X />
      </button>
    </div>
  ));
}
