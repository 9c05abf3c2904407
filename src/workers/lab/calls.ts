import { loadBrowserSolver } from '../../proof/cuts/browserSolver';
import { mergeCall } from './merge';
import { proofCalls } from './proof';
import { resultCalls } from './result';
import { searchCalls } from './search';

export const labCalls = {
  ...proofCalls(loadBrowserSolver),
  ...resultCalls,
  ...searchCalls,
  merge: mergeCall,
};
export type LabCalls = typeof labCalls;
