import { InputError } from '../../core/inputError';
import type { Draft } from '../draft/draft';
import { foreignFormat } from '../bytes/foreignFormats';
import { checkItems } from '../limits';
import { quoted } from '../text/phrases';
import type { ReadOptions } from '../reading';
import { Network } from './network';

type Fields = Record<string, unknown>;

const END_NAMES = [
  ['source', 'target'],
  ['from', 'to'],
  ['sourceID', 'targetID'],
];
/** What an edge may call its nodes by. Failing those, it gives their places in the list. */
const ID_NAMES = ['id', 'key', 'name', 'label', 'node'];

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const listOf = (value: unknown): unknown[] | undefined => (Array.isArray(value) ? value : undefined);

/** Cytoscape, Graphology and the JSON Graph Format each keep attributes one level down. */
function fieldsOf(value: unknown): Fields {
  if (!isFields(value)) return { id: value };
  const inner = [value.data, value.attributes, value.metadata].find(isFields);
  return inner ? { ...inner, ...value } : value;
}

/** NetworkX writes a tuple as a list. D3 replaces an edge's end by the node itself. */
function idOf(value: unknown): string | undefined {
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER)
    throw new InputError(
      'A node has a number for an id that is too long to be read exactly. Put the ids in quotes.',
    );
  const id = isFields(value) ? (value.id ?? value.name ?? value.index) : value;
  const parts = listOf(id) ?? [id];
  return parts.every((part) => typeof part === 'string' || typeof part === 'number')
    ? parts.join(', ')
    : undefined;
}

const textsOf = (fields: Fields, skipped: readonly string[] = []): [string, string][] =>
  Object.entries(fields).flatMap(([name, value]) =>
    (typeof value === 'string' || typeof value === 'number') && !skipped.includes(name)
      ? [[name, String(value)]]
      : [],
  );

function partsOf(data: unknown): { nodes: Fields[]; edges: unknown[]; directed: boolean; graphs: number } {
  const top: Fields = isFields(data) ? data : { elements: data };
  const graphs = listOf(top.graphs) ?? [];
  const elements = (listOf(top.elements) ?? []).map(fieldsOf);
  const isEdge = (element: Fields): boolean => END_NAMES.some((ends) => ends.some((end) => end in element));
  const graph = [top, top.elements, top.graph, graphs[0], top.data]
    .filter(isFields)
    .find((each) => listOf(each.links ?? each.edges)) ?? {
    nodes: elements.filter((each) => !isEdge(each)),
    edges: elements.filter(isEdge),
  };
  const directed = ![top, graph, top.data, top.options].some(
    (each) => isFields(each) && (each.directed === false || each.type === 'undirected'),
  );
  const nodes = isFields(graph.nodes)
    ? Object.entries(graph.nodes).map(([id, node]) => ({ ...fieldsOf(node), id }))
    : (listOf(graph.nodes ?? graph.vertices) ?? []).map(fieldsOf);
  return { nodes, edges: listOf(graph.links ?? graph.edges) ?? [], directed, graphs: graphs.length };
}

/** The ids of the nodes, in the first way by which all edges find their ends. */
function idsOf(nodes: readonly Fields[], ends: ReadonlySet<string>): string[] {
  const ways = [
    ...ID_NAMES.map((name) => nodes.map((node) => idOf(node[name]))),
    nodes.map((_, place) => String(place)),
  ].filter((ids): ids is string[] => !ids.includes(undefined) && new Set(ids).size === ids.length);
  const unknownTo = (ids: readonly string[]): string | undefined => {
    const known = new Set(ids);
    return [...ends].find((end) => !known.has(end));
  };
  const ids = ways.find((way) => unknownTo(way) === undefined);
  if (ids || nodes.length === 0) return ids ?? [];
  throw new InputError(
    `An edge ends at ${quoted(unknownTo(ways[0]) ?? '')}, which is not among the nodes. Add that node, or correct the edge.`,
  );
}

function parsed(text: string): unknown {
  try {
    // Python writes NaN for a missing number, which JSON does not allow.
    return JSON.parse(text.replace(/(?<=": ?)NaN(?=\s*[,}])/g, 'null'));
  } catch {
    if (/^\s*\{.*\}\s*\n\s*\{/.test(text.slice(0, 2 ** 16))) throw foreignFormat('JSON Lines');
    throw new InputError(
      'The file opens like JSON, but is not valid JSON. Look for a stray comma, a comment, a value such as Infinity, or a missing end.',
    );
  }
}

/**
 * An object that lists the successors of each node, as madge writes a program's imports. The columns of a table
 * list no keys, and the rows of a matrix are as long as they are many.
 */
function fromLists(data: unknown): Fields | undefined {
  if (!isFields(data)) return undefined;
  const lists = Object.values(data).map((value) => listOf(value) ?? [null]);
  const names = lists.flat();
  const isName = (name: unknown): boolean => typeof name === 'string' || Number.isInteger(name);
  const square = lists.every((list) => list.length === lists.length && typeof list[0] === 'number');
  if (square || !names.every(isName) || !names.some((name) => Object.hasOwn(data, String(name))))
    return undefined;
  const keys = Object.keys(data);
  return {
    nodes: [...new Set([...keys, ...names.map(String)])],
    links: keys.flatMap((source, k) => lists[k].map((target) => ({ source, target }))),
  };
}

/** Nodes and links, as D3, NetworkX, Cytoscape, vis.js and Graphology write them. */
export function readNodeLink(text: string, options: ReadOptions): Draft {
  const data = parsed(text);
  const { nodes, edges, directed, graphs } = partsOf(fromLists(data) ?? data);
  const first = fieldsOf(edges[0]);
  const endNames = END_NAMES.find((names) => names.every((name) => name in first));
  if (!endNames)
    throw foreignFormat(
      'JSON that is neither a saved table nor a graph',
      'Give "links" that have a "source" and a "target", or a list of successors for each node, or save the data as CSV.',
    );
  if (nodes.length > 0) checkItems(nodes.length);
  const endsOf = (edge: unknown, place: number): string[] =>
    endNames.map((name) => {
      const id = idOf(fieldsOf(edge)[name]);
      if (id === undefined) throw new InputError(`Edge ${place + 1} has no "${name}". Correct that edge.`);
      return id;
    });
  const ends = new Set<string>();
  edges.forEach((edge, place) => endsOf(edge, place).forEach((end) => ends.add(end)));

  const network = new Network();
  idsOf(nodes, ends).forEach((id, place) => {
    const ownId = idOf(nodes[place].id) ?? '';
    network.name(network.node(id), [['name', ownId], ...textsOf(nodes[place])]);
  });
  edges.forEach((edge, place) => {
    const [from, to] = endsOf(edge, place).map((id) => network.node(id));
    const fields = fieldsOf(edge);
    const hasDirection = fields.undirected !== true && (fields.directed ?? directed) !== false;
    network.describe(network.edge(from, to, hasDirection), textsOf(fields, endNames));
  });
  if (graphs > 1) network.notes.notices.push(`The file holds ${graphs} graphs. Only the first was read.`);
  return network.draft(options);
}
