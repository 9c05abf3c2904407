import { InputError, messageOf } from '../../../core/inputError';

/** Bad input explains itself. Anything else is a fault, which a second try may well escape. */
export function problemText(error: unknown): string {
  if (error instanceof InputError) return error.message;
  return `The work stopped before its end. (${messageOf(error).replace(/\.$/, '')}.) Nothing is lost, so try again.`;
}
