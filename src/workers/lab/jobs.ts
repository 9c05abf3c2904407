import { loadBrowserSolver } from '../../proof/browserSolver';
import { mergeJob } from './merge';
import { proofJobs } from './proof';
import { resultJobs } from './result';
import { searchJobs } from './search';

export const labJobs = { ...proofJobs(loadBrowserSolver), ...resultJobs, ...searchJobs, merge: mergeJob };
export type LabJobs = typeof labJobs;
