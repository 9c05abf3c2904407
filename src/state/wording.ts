// Views may import only types from core/. These are the pure functions that they write their numbers with.
export { decimalText } from '../core/table';
export { amount, capitalised, count, countItems, excess, grouped, percent, wordsOf } from '../core/words';
export { messageOf } from '../core/inputError';
export { defaultPair, stepMethodIds, stepMethods } from '../core/methods';
