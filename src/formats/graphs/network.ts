import { InputError } from '../../core/inputError';
import type { Item } from '../../core/matrix';
import { MAX_ITEMS } from '../../core/table';
import { notesOf, UNWEIGHTED, type Draft } from '../draft/draft';
import { MAX_CELLS, refuseItems } from '../limits';
import { isPlainNumeral } from '../text/numeral';
import { counted, grouped, quoted, someOf } from '../text/phrases';
import { AdvisedError, type Choice, type ReadOptions } from '../reading';

/** What a node or an edge carries, by name. */
export type Attributes = Iterable<readonly [name: string, value: string]>;

/** What an edge's weight is called where it is not "weight", the surest first. */
const AMOUNT_NAMES = ['value', 'flow', 'amount', 'count', 'capacity'];
/** Drawings often show a weight as the edge's label. */
const LABEL_NAMES = ['label', 'xlabel'];
/** Numbers that identify an edge, or say how to draw it. */
const NO_AMOUNT =
  /^(id|key|index|suid|edge ?id|[rgbz]|alpha|opacity|.*colou?r|.*font.*|(pen|stroke|line)width|arrowsize|(min)?len|label(angle|distance)|constraint|decorate|(same)?(head|tail)(port|clip)?|<label)$/i;

/** The values that one attribute has, by edge. */
interface Column {
  readonly values: (string | undefined)[];
  numbers: number;
  /** The first edge where it is no number. */
  textAt?: number;
}

const weightedBy = (weight: string): Choice => ({
  name: `edges weighted by ${quoted(weight)}`,
  options: { weight },
});

/** The nodes and edges of a file in which edges carry named attributes: DOT, GraphML or JSON. */
export class Network {
  private readonly items = new Map<string, Item>();
  private readonly names = new Map<Item, string>();
  /** Each edge's ends as one number, which is negative if the edge has no direction. */
  private readonly edges: number[] = [];
  private readonly columns = new Map<string, Column>();
  private work = 0;
  private readAs = UNWEIGHTED.name;
  readonly notes = notesOf();

  node(id: string): Item {
    const known = this.items.get(id);
    if (known !== undefined) return known;
    if (this.items.size === MAX_ITEMS) refuseItems(`The graph has over ${grouped(MAX_ITEMS)} nodes`);
    return this.items.set(id, this.items.size).size - 1;
  }

  /** Takes a node's name from its attributes. */
  name(node: Item, attributes: Attributes): void {
    const texts = new Map(Array.from(attributes, ([key, text]) => [key.toLowerCase(), text.trim()]));
    const name = texts.get('label') || texts.get('name');
    if (name) this.names.set(node, name.replace(/\s+/g, ' '));
  }

  /** Gives the edge's number. */
  edge(from: Item, to: Item, directed: boolean): number {
    const ends = from * MAX_ITEMS + to;
    return this.edges.push(directed ? ends : ~ends) - 1;
  }

  describe(edge: number, attributes: Attributes): void {
    for (const [name, given] of attributes) {
      const value = given.trim();
      this.countWork();
      if (value === '') continue;
      const column = this.columns.get(name) ?? { values: [], numbers: 0 };
      this.columns.set(name, column);
      if (isPlainNumeral(value)) column.numbers++;
      else if (column.textAt === undefined) column.textAt = edge;
      else continue;
      column.values[edge] = value;
    }
  }

  /** A few bytes of DOT can name millions of edges. Each, like each value, takes twice the room of a sheet's cell. */
  countWork(): void {
    if (++this.work > MAX_CELLS / 2)
      throw new InputError(
        `The graph names edges and their values beyond the limit of ${grouped(MAX_CELLS / 2)} times. Merge the edges that have the same ends.`,
      );
  }

  private endsOf(edge: number): [Item, Item] {
    const ends = Math.max(this.edges[edge], ~this.edges[edge]);
    return [Math.floor(ends / MAX_ITEMS), ends % MAX_ITEMS];
  }

  /** A node's name where it has one. Its id tells it from others of that name. */
  private labels(): string[] {
    const ids = [...this.items.keys()];
    const names = ids.map((id, node) => this.names.get(node) ?? id);
    const isShared = (name: string): boolean => names.indexOf(name) !== names.lastIndexOf(name);
    return names.map((name, node) =>
      isShared(name) && name !== ids[node] ? `${name} (${ids[node]})` : name,
    );
  }

  private weightAmong(numeric: readonly string[], asked: string | undefined): string | undefined {
    const named = (names: Iterable<string>, wanted: string): string | undefined =>
      [...names].find((name) => name.toLowerCase() === wanted.toLowerCase());
    // What is meant as the weight must be one, so a fault in it is raised rather than passed over.
    const sure = named(this.columns.keys(), asked ?? 'weight');
    if (sure !== undefined) return sure;
    const amounts = [...this.columns].flatMap(([name, { numbers }]) => (numbers > 0 ? name : []));
    if (asked === undefined)
      return [
        ...AMOUNT_NAMES.map((name) => named(amounts, name)),
        ...LABEL_NAMES.map((name) => named(numeric, name)),
      ].find(Boolean);
    const choices =
      numeric.length > 0 ? `Choose one of ${someOf(numeric, quoted)}.` : 'Leave the weight unset.';
    throw new InputError(`The edges have no attribute ${quoted(asked)}. ${choices}`);
  }

  /** The weights by edge, if there are any, and what there is to say of that choice. */
  private weights(labels: readonly string[], asked: string | undefined): Column['values'] | undefined {
    const { guesses, notices, leftOut, choices } = this.notes;
    const numeric = [...this.columns]
      .filter(([name, { textAt }]) => textAt === undefined && !NO_AMOUNT.test(name))
      .map(([name]) => name);
    const name = this.weightAmong(numeric, asked);
    const column = name === undefined ? undefined : this.columns.get(name);
    const rivals = numeric.filter((other) => other !== name);
    const others = someOf(rivals, quoted);
    choices.push(...rivals.map(weightedBy));
    if (name === undefined || !column) {
      if (others)
        notices.push(
          `Ambiguous: each edge counts 1, but the edges also carry ${others}. If one of those is the weight, choose it.`,
        );
      return undefined;
    }
    const { values, textAt } = column;
    if (textAt !== undefined) {
      const [from, to] = this.endsOf(textAt).map((node) => quoted(labels[node]));
      throw new AdvisedError(
        `The edge from ${from} to ${to} has the weight ${quoted(values[textAt] ?? '')}, which is not a number. Correct it, or read the graph unweighted.`,
        { choices: [UNWEIGHTED, ...choices] },
      );
    }
    this.readAs = weightedBy(name).name;
    if (asked === undefined && /label/i.test(name)) {
      notices.push(
        "Ambiguous: the edges' labels are numbers, and were taken as weights. If they are not, read the graph unweighted.",
      );
      choices.push(UNWEIGHTED);
    } else guesses.push(`An edge's weight is its ${quoted(name)}.`);
    const missing = values.reduce((count) => count - 1, this.edges.length);
    if (missing > 0)
      notices.push(`No ${quoted(name)} is given for ${counted(missing, 'edge')}. Each of those counts 1.`);
    if (others) leftOut.push(`The edges' other numbers: ${others}.`);
    return values;
  }

  draft({ weighted = true, weight }: ReadOptions, title?: string): Draft {
    const { edges, notes } = this;
    const labels = this.labels();
    if (edges.length === 0) throw new InputError('The graph has no edges. Choose a file that holds some.');
    const weights = weighted ? this.weights(labels, weight) : undefined;
    const undirected = edges.reduce((count, ends) => count + Number(ends < 0), 0);
    if (undirected > 0)
      notes.notices.push(
        `The graph has ${counted(undirected, 'edge')} with no direction. Such an edge counts both ways, and so favours no order.`,
      );
    return {
      title,
      subject: weights?.some((value) => Number(value ?? 1) !== 1) ? 'plain' : 'graph',
      labels,
      notes,
      readAs: this.readAs,
      options: { ...((weights || !weighted) && { weighted }), ...(weight !== undefined && { weight }) },
      entries: (add) =>
        edges.forEach((ends, edge) => {
          const [from, to] = this.endsOf(edge);
          add(from, to, weights?.[edge] ?? '1');
          if (ends < 0 && from !== to) add(to, from, weights?.[edge] ?? '1');
        }),
    };
  }
}
