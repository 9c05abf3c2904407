import { showDialog } from '../../store/navigation';
import { pause } from '../../playback/clock';
import { defineSlice } from '../../store/store';
import type { Entry } from './storage';
import type { TypedMatrix } from './typedMatrix';

interface Intake {
  /** What the browser's storage holds, newest first. It is absent until that has been asked. */
  readonly saved?: readonly Entry[];
  /** The file in the preview. */
  readonly incoming?: File;
  /** It outlives its dialog, so that a slip of the hand loses no typing. */
  readonly typed?: TypedMatrix;
  readonly editing: boolean;
}

export const { of: intakeOf, set: setIntake } = defineSlice<Intake>({ editing: false });

export const FILE_INPUT_ID = 'open-file';

export function pickFile(): void {
  document.getElementById(FILE_INPUT_ID)?.click();
}

/** Opens the preview. Nothing else changes until that is confirmed. */
export function previewFile(incoming: File): void {
  pause();
  showDialog();
  setIntake({ incoming });
}

/** Whether pasted text is several cells, and not a stray word or number. */
export const holdsCells = (text: string): boolean => /[\t\r\n]/.test(text.trim());

export function previewCells(text: string): void {
  previewFile(new File([text], 'Pasted cells'));
}

export function closePreview(): void {
  setIntake({ incoming: undefined });
}
