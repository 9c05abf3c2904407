import { descentCalls } from '../workers/descent';
import { poolHere } from './workers';

/** Stands in for state/playback/descentWorkers.ts. */
export const descentWorkers = poolHere(() => descentCalls);
