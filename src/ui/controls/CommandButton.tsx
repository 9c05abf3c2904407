import type { ReactNode } from 'react';
import type { Command } from '../../state/store/feature';
import { isEnabled } from '../../state/store/feature';
import { useAppState } from '../hooks';
import { keyName } from '../shell/keyboard';

interface Props {
  readonly command: Command;
  readonly icon?: ReactNode;
  /** Whether the command's label is written out. Without an icon it always is. */
  readonly labelled?: boolean;
  readonly className?: string;
  readonly pressed?: boolean;
}

/** With nothing to do it is dimmed, not disabled: a disabled button would drop the keyboard's focus. */
export function CommandButton({
  command,
  icon,
  labelled = !icon,
  className = '',
  pressed,
}: Props): ReactNode {
  const enabled = useAppState((state) => isEnabled(command, state));
  return (
    <button
      type="button"
      className={`button ${labelled ? '' : 'icon'} ${enabled ? '' : 'idle'} ${className}`}
      aria-label={labelled ? undefined : command.label}
      aria-pressed={pressed}
      title={command.keys.length > 0 ? `${command.label} (${keyName(command.keys[0])})` : undefined}
      onClick={() => enabled && command.run()}
    >
      {icon}
      {labelled && command.label}
    </button>
  );
}
