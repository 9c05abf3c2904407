import { Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { isLabBusy, labCommands } from '../../state/features/lab/commands';
import { CommandButton } from '../controls/CommandButton';
import { useAppState } from '../hooks';

export function StopButton(): ReactNode {
  return useAppState(isLabBusy) && <CommandButton command={labCommands.stopLab} icon={<Square />} labelled />;
}
