import type { Item } from '../../core/matrix';

/** What stands out in a picture while the rest is dimmed. All that it names is lit together. */
export interface Light {
  readonly flows?: readonly (readonly [from: Item, to: Item])[];
  /** What these items send. */
  readonly rows?: readonly Item[];
  /** What these items receive. */
  readonly columns?: readonly Item[];
  readonly part?: 'backward' | 'forward' | 'diagonal';
}

/** Whether the flow from one item to another is lit. */
export type IsLit = (from: Item, to: Item) => boolean;

/** It is asked about every cell in view, so it looks at a set only for the few rows that need one. */
export function litBy({ flows = [], rows = [], columns = [], part }: Light, places: Float64Array): IsLit {
  const n = places.length;
  const [litRows, litColumns, senders] = [rows, columns, flows.map(([from]) => from)].map((items) => {
    const flags = new Uint8Array(n);
    for (const item of items) flags[item] = 1;
    return flags;
  });
  const cells = new Set(flows.map(([from, to]) => from * n + to));
  const [backward, forward] = [part === 'backward', part === 'forward'];
  return (from, to) =>
    litRows[from] === 1 ||
    litColumns[to] === 1 ||
    (places[from] > places[to] ? backward : forward) ||
    (senders[from] === 1 && cells.has(from * n + to));
}
