import { InputError } from '../../../core/inputError';
import { readQuery } from '../../link/query';
import { loadFragment, loadStored } from './library';

export interface Linked {
  /** The query to open, now that its matrix is in memory or has been given up. */
  readonly query: string;
  readonly problem?: string;
}

/** Loads the matrix that an address names: the stored one, or else the one in its fragment. */
export async function loadLinkedTable({ search, hash }: URL): Promise<Linked> {
  const query = new URLSearchParams(search);
  const id = readQuery(search).given.get('data')?.trim();
  const carried = /^#table\d/.test(hash);
  try {
    // A link that carries its matrix needs no storage, so it works where that is blocked.
    const stored = id && (await (carried ? loadStored(id).catch(() => false) : loadStored(id)));
    if (!stored && carried) query.set('data', await loadFragment(hash));
    else if (!stored && id?.startsWith('own-'))
      throw new InputError(
        'The link names a matrix that it does not carry, and that is not saved in this browser. Ask for the file that Share offers, and open it here.',
      );
    return { query: query.toString() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // These would only be wrong for another matrix, each with a message of its own.
    for (const name of ['data', 'start', 'step', 'zoom']) query.delete(name);
    return { query: query.toString(), problem: `${error.message} An example is shown instead.` };
  }
}
