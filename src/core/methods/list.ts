// One line a method. The name is its id in links and on the command line.
export { cautious } from './cautious';
export { greedy } from './greedy';
export { first } from './first';
export { random } from './random';
export { annealing } from './annealing';
