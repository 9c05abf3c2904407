import { X } from 'lucide-react';
import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { showDialog } from '../../state/store/navigation';
import { showModal } from '../shell/host';

interface Props {
  readonly title: ReactNode;
  readonly className?: string;
  readonly onClose?: () => void;
  readonly children: ReactNode;
}

/** The browser's modal dialog, open for as long as it is rendered. It traps and returns the focus itself. */
export function Dialog({ title, className = '', onClose = () => showDialog(), children }: Props): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    if (dialog) showModal(dialog);
    return () => dialog?.close();
  }, []);

  return (
    <dialog
      ref={ref}
      className={`dialog ${className}`}
      aria-labelledby={id}
      onClose={() => ref.current?.open || onClose()}
      onPointerDown={(event) => event.target === ref.current && onClose()}
    >
      <div className="dialog-head">
        <h2 id={id}>{title}</h2>
        <button type="button" className="button icon quiet" aria-label="Close" onClick={onClose}>
          <X />
        </button>
      </div>
      <div className="dialog-body">{children}</div>
    </dialog>
  );
}
