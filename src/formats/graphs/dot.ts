import type { Item } from '../../core/matrix';
import { MAX_ITEMS } from '../../core/table';
import type { Draft } from '../draft/draft';
import type { ReadOptions } from '../reading';
import { DotTokens } from './dotTokens';
import { Network } from './network';

type Attributes = Map<string, string>;

/** Keeps the parser within the call stack. */
const DEEPEST = 200;

/** A label as it is drawn. Those that are records or tables give nothing, so that the node's id is used. */
function drawnLabel(label: string, id: string): string {
  if (/<table|(?<!\\)[|{]|^\s*<\w+>[^<]*$/i.test(label)) return '';
  return label
    .replace(/<br\b[^<>]*>/gi, ' ')
    .replace(/<\/?(b|i|u|font|sub|sup)\b[^<>]*>/gi, '')
    .replace(/\\(.)/g, (_, sign: string) => (sign === 'N' ? id : 'nlr'.includes(sign) ? ' ' : sign));
}

/**
 * Graphviz's grammar, read in one pass. The parsers on npm build a tree that is too large for our size limit,
 * and either refuse valid graphs or turn ids such as 1.10 and 1.1 into one number.
 */
class DotParser {
  readonly network = new Network();
  private readonly tokens: DotTokens;
  private readonly directed: boolean;
  /** In a strict graph, the one edge that each pair of nodes may have. */
  private readonly edgeOf?: Int32Array;
  private readonly subgraphs = new Map<string, Set<Item>>();
  redirected = false;

  constructor(tokens: DotTokens, directed: boolean, strict: boolean) {
    this.tokens = tokens;
    this.directed = directed;
    if (strict) this.edgeOf = new Int32Array(MAX_ITEMS ** 2).fill(-1);
  }

  /** Statements up to the closing brace. Adds the nodes that they name to `members`. */
  body(inherited: Attributes, members: Set<Item>, depth: number): void {
    const { tokens } = this;
    if (depth > DEEPEST) tokens.refuse('"}"');
    let defaults = inherited;
    while (!tokens.skip('}')) {
      if (tokens.skip('edge')) defaults = new Map([...defaults, ...this.attributes()]);
      else if (tokens.skip('graph') || tokens.skip('node')) this.attributes();
      else if (!tokens.skip(';')) this.statement(defaults, members, depth);
    }
  }

  private statement(defaults: Attributes, members: Set<Item>, depth: number): void {
    const { tokens, network } = this;
    const id = tokens.id();
    if (id !== undefined && tokens.skip('=')) return void this.id();
    const chain = [this.nodes(id, defaults, depth)];
    const [arrow, other] = this.directed ? ['->', '--'] : ['--', '->'];
    while (tokens.skip(arrow)) chain.push(this.nodes(tokens.id(), defaults, depth));
    if (tokens.next.kind === other) tokens.refuse(`"${arrow}"`);
    const attributes = this.attributes();
    for (const nodes of chain) for (const node of nodes) members.add(node);
    const label = attributes.get('label');
    if (chain.length === 1 && id !== undefined && label)
      network.name(chain[0][0], [['label', drawnLabel(label, id)]]);
    for (let link = 1; link < chain.length; link++)
      for (const from of chain[link - 1])
        for (const to of chain[link]) this.edge(from, to, defaults, attributes);
  }

  /** One end of an edge: nodes with commas between, of which `first` has been read, or else a subgraph. */
  private nodes(first: string | undefined, defaults: Attributes, depth: number): Item[] {
    const { tokens } = this;
    if (first === undefined) return this.subgraph(defaults, depth);
    const nodes: Item[] = [];
    for (let id = first; ; id = this.id()) {
      nodes.push(this.network.node(id));
      // A port only says where an edge touches its node.
      while (tokens.skip(':')) this.id();
      if (!tokens.skip(',')) return nodes;
    }
  }

  private subgraph(defaults: Attributes, depth: number): Item[] {
    const { tokens, subgraphs } = this;
    const name = tokens.skip('subgraph') ? tokens.id() : undefined;
    const members = (name !== undefined && subgraphs.get(name)) || new Set<Item>();
    if (name !== undefined) subgraphs.set(name, members);
    if (tokens.skip('{')) this.body(defaults, members, depth + 1);
    else if (name === undefined) tokens.refuse('a node or "}"');
    return [...members];
  }

  private edge(from: Item, to: Item, defaults: Attributes, attributes: Attributes): void {
    const { network, edgeOf, directed } = this;
    const pair = directed || from < to ? from * MAX_ITEMS + to : to * MAX_ITEMS + from;
    let edge = edgeOf?.[pair] ?? -1;
    if (edge < 0) {
      edge = network.edge(from, to, directed);
      if (edgeOf) edgeOf[pair] = edge;
      network.describe(edge, defaults.size > 0 ? new Map([...defaults, ...attributes]) : attributes);
    } else network.describe(edge, attributes);
    this.redirected ||= directed && /back|both|none/.test(attributes.get('dir') ?? defaults.get('dir') ?? '');
  }

  private attributes(): Attributes {
    const { tokens } = this;
    const attributes: Attributes = new Map();
    while (tokens.skip('['))
      while (!tokens.skip(']')) {
        attributes.set(this.id(), tokens.skip('=') ? this.id() : 'true');
        if (!tokens.skip(',')) tokens.skip(';');
      }
    return attributes;
  }

  private id(): string {
    return this.tokens.id() ?? this.tokens.refuse('a name');
  }
}

export function readDot(text: string, options: ReadOptions): Draft | undefined {
  const tokens = new DotTokens(text);
  const strict = tokens.skip('strict');
  const directed = tokens.skip('digraph');
  if (!directed && !tokens.skip('graph')) return undefined;
  tokens.id();
  if (!tokens.skip('{')) {
    // A name that needs quotes and lacks them, such as my-graph.
    if (/^\s*digraph\b[^\n,;]*\{/.test(text.slice(0, 200))) tokens.expect('{');
    return undefined;
  }
  const parser = new DotParser(tokens, directed, strict);
  parser.body(new Map(), new Set(), 0);
  const { notices } = parser.network.notes;
  if (parser.redirected)
    notices.push(
      'Some edges are drawn backward, both ways or with no arrow ("dir"). Each was read as it is written, from the node before "->".',
    );
  tokens.skip(';');
  if (tokens.next.kind !== 'end')
    notices.push('The file goes on after its first graph. Only that one was read.');
  return parser.network.draft(options);
}
