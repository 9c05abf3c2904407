import { InputError } from '../../core/inputError';
import { capitalised, grouped } from '../../core/words';

interface Place {
  readonly line?: number;
  /** How many moves the rule had made. */
  readonly step?: number;
  readonly repetition?: number;
}

/** A fault in the user's rule: "Line 3, step 17: ReferenceError: bset is not defined". */
export function ruleFault(cause: string, { line, step, repetition = 1 }: Place = {}): InputError {
  const place = [
    line !== undefined && `line ${line}`,
    step !== undefined &&
      `step ${grouped(step)}${repetition > 1 ? ` of repetition ${grouped(repetition)}` : ''}`,
  ].filter(Boolean);
  return new InputError(place.length > 0 ? `${capitalised(place.join(', '))}: ${cause}` : cause);
}

/** Only the message of an error leaves a worker, so the editor reads the line back from it. */
export function faultLine(message: string): number | undefined {
  const [, line] = /^Line (\d+)/.exec(message) ?? [];
  return line ? Number(line) : undefined;
}
