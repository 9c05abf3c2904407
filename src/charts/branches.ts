import type { Table } from '../core/table';

/** A main branch of an economy's tree: two levels below the root, or one where n is too small for that. */
export interface Branch {
  readonly name: string;
  /** An index into the palette's branch colours. */
  readonly colour: number;
}

const distinct = (names: string[]): string[] => [...new Set(names)].sort();

/**
 * Each sector's branch. A node of the tree comes with its sibling whatever n is, so its colour follows
 * from the two names alone.
 */
export function branchOfEach({ sectors = [], labels }: Table): Branch[] {
  const paths = sectors.map(({ branch }, item) => [...branch, labels[item]].slice(0, 2));
  const halves = distinct(paths.map(([half]) => half));
  return paths.map(([half, quarter = half]) => {
    const siblings = distinct(paths.filter((path) => path[0] === half).map((path) => path[1] ?? half));
    return { name: quarter, colour: 2 * halves.indexOf(half) + siblings.reverse().indexOf(quarter) };
  });
}

/** The branches that occur, once each. */
export function branchesOf(table: Table): Branch[] {
  const byName = new Map(branchOfEach(table).map((branch) => [branch.name, branch]));
  return [...byName.values()].sort((a, b) => a.colour - b.colour);
}
