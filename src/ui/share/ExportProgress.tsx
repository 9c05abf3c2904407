import type { ReactNode } from 'react';
import { messageOf } from '../../core/inputError';
import { reloadAction } from '../../state/store/notices';
import { WHERE_FILES_GO } from './saveFile';
import type { ExportStatus } from './useExport';

function sizeText(bytes: number): string {
  return bytes < 999_500 ? `${Math.ceil(bytes / 1000)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

function sentenceOf(status: ExportStatus): string {
  switch (status.kind) {
    case 'working':
      return `Making ${status.name}…`;
    case 'made':
      return `Made ${status.name} (${sizeText(status.bytes)}). ${WHERE_FILES_GO}`;
    case 'cancelled':
      return 'Cancelled. Nothing was saved.';
    case 'failed':
      return `${status.name} could not be made. (${messageOf(status.error).replace(/\.$/, '')}.) Try again, or reload the page: your matrix and your place are kept.`;
  }
}

export function ExportProgress({
  status,
  onCancel,
}: {
  status?: ExportStatus;
  onCancel: () => void;
}): ReactNode {
  return (
    <div className="export-progress">
      <p role="status" className={status?.kind === 'failed' ? 'share-problem' : 'muted'}>
        {status ? sentenceOf(status) : 'Files are made in your browser, in the page’s present theme.'}
      </p>
      {status?.kind === 'working' && (
        <>
          <progress aria-label="Export" value={status.share} />
          <button type="button" className="button" onClick={onCancel}>
            Cancel
          </button>
        </>
      )}
      {status?.kind === 'failed' && (
        <button type="button" className="button" onClick={reloadAction.run}>
          {reloadAction.label}
        </button>
      )}
    </div>
  );
}
