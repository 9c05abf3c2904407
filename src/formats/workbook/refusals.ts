import { InputError } from '../../core/inputError';

export function refuseWorkbook(): never {
  throw new InputError('The workbook is damaged or cut short. Open it in a spreadsheet and save it again.');
}

export function refuseLocked(): never {
  throw new InputError('The workbook is protected by a password. Save a copy without one.');
}

export function refuseLargeWorkbook(): never {
  throw new InputError('The workbook has too many sheets or cells. Keep only the sheet that you need.');
}
