import { FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { pageCommands } from '../../state/app/commands';

export function OpenButton(): ReactNode {
  const { label, run } = pageCommands.openFile;
  return (
    <button
      type="button"
      className="button quiet"
      aria-label={label}
      title="Order your own table: pick a file (O), drop one on the page, or paste cells"
      onClick={run}
    >
      <FolderOpen />
      <span className="wide">{label}</span>
    </button>
  );
}
