import type { Economy } from '../core/economy';
import { InputError } from '../core/inputError';
import { MAX_ITEMS, type Table } from '../core/table';
import { acyclicGraph, paleySizes, paleyTournament, randomTable } from './generatedTables';
import { modelEconomy } from './modelEconomy';
import { economyTable } from './sectors';
import { fence, footballSeason, rockPaperScissors, village } from './smallTables';
import { lunchVote, tripVote } from './votes';

/** The n of a link or a command that gives none. */
export const DEFAULT_N = 79;

export interface Example {
  /** Stands in links and after --data. */
  readonly id: string;
  readonly name: string;
  readonly teaches: string;
  readonly credit?: string;
  /** Where n applies: the sizes that exist, and the one that the picker starts with. */
  readonly sizes?: { readonly all: readonly number[]; readonly suggested: number };
  /** Where s applies: what it chooses. */
  readonly seedChooses?: string;
  readonly build: (n: number, s: number, economy?: Economy) => Table;
}

const upTo = (max: number): number[] => Array.from({ length: max }, (_, i) => i + 1);
const sized = (n: number): number => Math.min(n || DEFAULT_N, MAX_ITEMS);
const model = modelEconomy();

export const examples: readonly Example[] = [
  {
    id: 'econ',
    name: 'U.S. economy, 1985',
    teaches: 'Knuth’s own table: do raw materials come first and final products last?',
    credit: 'econ.dat from the Stanford GraphBase, © 1993 Stanford University',
    sizes: { all: upTo(DEFAULT_N), suggested: DEFAULT_N },
    seedChooses: 'Grouping',
    build(n, s, economy) {
      if (!economy) throw new InputError('The 1985 table, econ.dat, is not here.');
      return economyTable(economy, n, s);
    },
  },
  {
    id: 'model',
    name: 'Model economy (synthetic)',
    teaches: 'A made-up supply chain whose feedback loops leave many local minima.',
    credit: 'synthetic, generated from a seed; these are not real figures',
    sizes: { all: upTo(model.matrix.n), suggested: DEFAULT_N },
    seedChooses: 'Grouping',
    build: (n, s) => economyTable(model, n, s),
  },
  {
    id: 'five',
    name: 'Five trades',
    teaches: 'Small enough to check every move on paper.',
    build: village,
  },
  {
    id: 'trip',
    name: 'A class trip',
    teaches: 'Nine ballots whose majorities go round in a Condorcet cycle.',
    credit: 'made-up ballots',
    build: tripVote,
  },
  {
    id: 'lunch',
    name: 'Seven lunches',
    teaches: 'A class of 25 ranks seven lunches, and the landscape has four valleys.',
    credit: 'made-up ballots',
    build: lunchVote,
  },
  {
    id: 'cycle',
    name: 'Rock, paper, scissors',
    teaches: 'In a cycle, something runs backward whatever the order.',
    build: rockPaperScissors,
  },
  {
    id: 'acyclic',
    name: 'Shuffled acyclic graph',
    teaches: 'With no cycle it drains to zero: ordering is a topological sort.',
    sizes: { all: upTo(MAX_ITEMS), suggested: 24 },
    seedChooses: 'Graph',
    build: (n, s) => acyclicGraph(sized(n), s),
  },
  {
    id: 'paley',
    name: 'Paley tournament',
    teaches: 'Everyone wins half their games, so even the best ranking explains little.',
    sizes: { all: paleySizes(MAX_ITEMS), suggested: 19 },
    build: (n) => paleyTournament(sized(n)),
  },
  {
    id: 'random',
    name: 'Random matrix',
    teaches: 'Noise of any size: how much order can a search find where there is none?',
    sizes: { all: upTo(MAX_ITEMS), suggested: 30 },
    seedChooses: 'Matrix',
    build: (n, s) => randomTable(sized(n), s),
  },
  {
    id: 'football',
    name: 'Premier League 2015–16',
    teaches: 'A real season, ranked so that few goals go against the ranking.',
    credit: 'OpenFootball (public domain), by way of vega-datasets',
    build: footballSeason,
  },
  {
    id: 'fence',
    name: 'The 3-fence',
    teaches: 'Six nodes on which the triangle inequalities allow less than any order scores.',
    build: fence,
  },
];

export function exampleOf(id: string): Example | undefined {
  return examples.find((example) => example.id === id);
}
