import { characterEntitiesHtml4 } from 'character-entities-html4';
import type { Item } from '../../core/matrix';
import { MAX_ITEMS } from '../../core/table';
import type { Draft } from '../draft/draft';
import type { ReadOptions } from '../reading';
import { refuseLine } from '../text/lines';
import { DotTokens } from './dotTokens';
import { Network } from './network';

/** An HTML label is kept under "<label" too, which tells it from plain text. */
type Attributes = Map<string, string>;
type Defaults = Record<'node' | 'edge', Attributes>;

/** The graph or a subgraph. One that is opened again still has its nodes and its own defaults. */
class Scope {
  readonly members = new Set<Item>();
  readonly subgraphs = new Map<string, Scope>();
  readonly own: Defaults = { node: new Map(), edge: new Map() };
}

/** Keeps the parser within the call stack. */
const DEEPEST = 1000;
const ENTITIES = new Map([...Object.entries(characterEntitiesHtml4), ['apos', "'"]]);

const merged = (first: Attributes, second: Attributes): Attributes =>
  first.size === 0 ? second : second.size === 0 ? first : new Map([...first, ...second]);

function characterOf(entity: string, name: string): string {
  const code = name[0] === '#' ? Number(`0${name.slice(1)}`) : 0;
  return code >= 0x20 && code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES.get(name) ?? entity);
}

/** A node's label as it is drawn. A record or a table has many texts, so there the id is used. */
function drawnLabel(id: string, attributes: Attributes): string {
  const label = attributes.get('label') ?? '';
  const html = attributes.get('<label') === label;
  const record = /^m?record$/i.test(attributes.get('shape') ?? '');
  const text = html
    ? label.replace(/<br\b[^<>]*>/gi, ' ').replace(/<[^<>]*>/g, '')
    : label.replace(/\\(.)/g, (_, sign: string) => (sign === 'N' ? id : 'nlr'.includes(sign) ? ' ' : sign));
  const composite = html ? /<table/i.test(label) : record && /(?<!\\)[|{<]/.test(label);
  return (composite || !text.trim() ? id : text).replace(/&(#?\w{1,8});/g, characterOf);
}

/**
 * Graphviz's grammar, read in one pass. The parsers on npm build a tree that is too large for our size limit,
 * and either refuse valid graphs or turn ids such as 1.10 and 1.1 into one number.
 */
class DotParser {
  readonly network = new Network();
  readonly nodes: { id: string; attributes: Attributes }[] = [];
  private readonly tokens: DotTokens;
  private readonly directed: boolean;
  /** In a strict graph, the one edge that each pair of nodes may have. */
  private readonly edgeOf?: Int32Array;
  private readonly keyed = new Map<string, number>();
  private readonly open: Scope[] = [];
  redirected = false;

  constructor(tokens: DotTokens, directed: boolean, strict: boolean) {
    this.tokens = tokens;
    this.directed = directed;
    if (strict) this.edgeOf = new Int32Array(MAX_ITEMS ** 2).fill(-1);
  }

  /** Statements up to the closing brace. */
  body(scope: Scope, { node, edge }: Defaults): void {
    const { tokens } = this;
    if (this.open.unshift(scope) > DEEPEST)
      refuseLine(tokens.line, `subgraphs are nested beyond the limit of ${DEEPEST}`, 'Flatten them.');
    const defaults = { node: merged(node, scope.own.node), edge: merged(edge, scope.own.edge) };
    while (!tokens.skip('}')) {
      const kind = tokens.skip('edge') ? 'edge' : tokens.skip('node') && 'node';
      if (kind) {
        const given = this.attributes();
        scope.own[kind] = merged(scope.own[kind], given);
        defaults[kind] = merged(defaults[kind], given);
      } else if (tokens.skip('graph')) this.attributes();
      else if (!tokens.skip(';')) this.statement(defaults);
    }
    this.open.shift();
  }

  private statement(defaults: Defaults): void {
    const { tokens, nodes } = this;
    const id = tokens.id();
    if (id !== undefined && tokens.skip('=')) return void this.value();
    const chain = [this.end(id, defaults)];
    const [arrow, other] = this.directed ? ['->', '--'] : ['--', '->'];
    while (tokens.skip(arrow)) chain.push(this.end(tokens.id(), defaults));
    if (tokens.next.kind === other) tokens.refuse(`"${arrow}"`);
    const given = this.attributes();
    if (chain.length === 1 && id !== undefined)
      for (const node of chain[0]) nodes[node].attributes = merged(nodes[node].attributes, given);
    const all = merged(defaults.edge, given);
    this.redirected ||= this.directed && chain.length > 1 && /back|both|none/.test(all.get('dir') ?? '');
    for (let link = 1; link < chain.length; link++)
      for (const from of chain[link].size > 0 ? chain[link - 1] : [])
        for (const to of chain[link]) this.edge(from, to, given, all);
  }

  /** One end of an edge: nodes with commas between, of which `first` has been read, or else a subgraph. */
  private end(first: string | undefined, defaults: Defaults): Set<Item> {
    const { tokens } = this;
    if (first === undefined) return this.subgraph(defaults);
    const nodes = new Set<Item>();
    for (let id = first; ; id = this.id()) {
      const node = this.network.node(id);
      this.nodes[node] ??= { id, attributes: defaults.node };
      nodes.add(node);
      // A scope that has the node already has passed it on to those around it.
      this.open.every(({ members }) => !members.has(node) && members.add(node));
      // A port only says where an edge touches its node.
      while (tokens.skip(':')) this.id();
      if (!tokens.skip(',')) return nodes;
    }
  }

  private subgraph(defaults: Defaults): Set<Item> {
    const { tokens } = this;
    const [{ subgraphs }] = this.open;
    const name = tokens.skip('subgraph') ? tokens.id() : undefined;
    const scope = (name !== undefined && subgraphs.get(name)) || new Scope();
    if (name !== undefined) subgraphs.set(name, scope);
    if (tokens.skip('{')) this.body(scope, defaults);
    else if (name === undefined) tokens.refuse('a node or "}"');
    return scope.members;
  }

  /** An edge that is named again, by its key or in a strict graph, takes only the attributes that are `given`. */
  private edge(from: Item, to: Item, given: Attributes, withDefaults: Attributes): void {
    const { network, edgeOf, directed } = this;
    const pair = directed || from < to ? from * MAX_ITEMS + to : to * MAX_ITEMS + from;
    const key = given.has('key') && `${pair} ${given.get('key')}`;
    const only = edgeOf?.[pair] ?? -1;
    const known = key ? (this.keyed.get(key) ?? -1) : only;
    network.countWork();
    if (known >= 0) return network.describe(known, given);
    if (only >= 0) return;
    const edge = network.edge(from, to, directed);
    if (edgeOf) edgeOf[pair] = edge;
    if (key) this.keyed.set(key, edge);
    network.describe(edge, withDefaults);
  }

  private attributes(): Attributes {
    const { tokens } = this;
    const attributes: Attributes = new Map();
    while (tokens.skip('['))
      while (!tokens.skip(']')) {
        const name = this.id();
        tokens.expect('=');
        if (name === 'label' && tokens.next.kind === 'html') attributes.set('<label', tokens.next.text);
        attributes.set(name, this.value());
        if (!tokens.skip(',')) tokens.skip(';');
      }
    return attributes;
  }

  /** Programs write 2.5e+06 without the quotes that Graphviz asks for. */
  private value(): string {
    const { text } = this.tokens.next;
    return this.tokens.skip('run-on') ? text : this.id();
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
  if (!tokens.skip('run-on')) tokens.id();
  if (!tokens.skip('{')) {
    // A name that needs quotes and lacks them, such as my-graph.
    if (/^\s*digraph\b[^\n,;]*\{/.test(text.slice(0, 200))) tokens.expect('{');
    return undefined;
  }
  const parser = new DotParser(tokens, directed, strict);
  const { network, nodes } = parser;
  const graph = new Scope();
  parser.body(graph, graph.own);
  nodes.forEach(({ id, attributes }, node) => network.name(node, [['label', drawnLabel(id, attributes)]]));
  if (parser.redirected)
    network.notes.notices.push(
      'Some edges are drawn backward, both ways or with no arrow ("dir"). Each was read as it is written, from the node before "->".',
    );
  tokens.skip(';');
  if (tokens.next.kind !== 'end')
    network.notes.notices.push('The file goes on after its first graph. Only that one was read.');
  return network.draft(options);
}
