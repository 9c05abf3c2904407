import { InputError } from '../../core/inputError';
import type { Draft } from '../draft/draft';
import type { ReadOptions } from '../reading';
import { walkXml, type Attributes } from '../bytes/xml';
import { Network } from './network';

/** A declared attribute. */
interface Key {
  readonly name: string;
  readonly forEdges: boolean;
  default?: string;
}

/** A node or an edge whose data is being read. */
interface Element {
  readonly number: number;
  readonly data: Map<string, string>;
}

function refuse(cause = 'its XML is not well formed, or is cut short'): never {
  throw new InputError(`The GraphML file is damaged: ${cause}. Export it again.`);
}

const required = (attribute: Attributes, name: string, tag: string): string =>
  attribute(name) ?? refuse(`a <${tag}> has no "${name}"`);

export function readGraphml(text: string, options: ReadOptions): Draft {
  const network = new Network();
  const keys = new Map<string | undefined, Key>();
  let key: Key | undefined;
  // A node or an edge may hold a whole graph.
  const elements: Element[] = [];
  const directions: boolean[] = [];
  let graphs = 0;
  /** An open <data>, and the open elements within it, which are no part of the graph. */
  const inData: string[] = [];

  function open(tag: string, attribute: Attributes): void {
    if (inData.length > 0) inData.push(tag);
    else if (tag === 'key') {
      const id = required(attribute, 'id', tag);
      key = { name: attribute('attr.name') ?? id, forEdges: /edge|all/.test(attribute('for') ?? 'all') };
      keys.set(id, key);
    } else if (tag === 'data') {
      key = keys.get(attribute('key')) ?? { name: attribute('key') ?? '', forEdges: false };
      inData.push(tag);
    } else if (tag === 'graph') {
      if (directions.length === 0) graphs++;
      directions.push(attribute('edgedefault') !== 'undirected');
    } else if (graphs > 1) return;
    else if (tag === 'node')
      elements.push({ number: network.node(required(attribute, 'id', tag)), data: new Map() });
    else if (tag === 'edge') {
      const [from, to] = ['source', 'target'].map((end) => network.node(required(attribute, end, tag)));
      const directed = /true|1/.test(attribute('directed') ?? String(directions.at(-1)));
      const data = new Map<string, string>();
      for (const each of keys.values()) if (each.forEdges && each.default) data.set(each.name, each.default);
      // No part of the standard, but some programs write it.
      const weight = attribute('weight');
      if (weight) data.set('weight', weight);
      elements.push({ number: network.edge(from, to, directed), data });
    } else if (tag === 'hyperedge')
      throw new InputError(
        'The graph has hyperedges, which join more than two nodes. Replace them by edges.',
      );
  }

  function addText(content: string): void {
    const data = graphs > 1 ? undefined : elements.at(-1)?.data;
    // yEd keeps labels among its drawing instructions.
    if (/^(Node|Edge)Label$/.test(inData.at(-1) ?? '') && content.trim() && !data?.has('label'))
      data?.set('label', content);
  }

  function close(tag: string, content: string): void {
    const element = graphs > 1 ? undefined : elements.at(-1);
    if (inData.pop()) {
      if (inData.length === 0 && key && content.trim()) element?.data.set(key.name, content);
    } else if (tag === 'default' && key) key.default = content;
    else if (tag === 'graph') directions.pop();
    else if (element && (tag === 'edge' || tag === 'node')) {
      elements.pop();
      if (tag === 'edge') network.describe(element.number, element.data);
      else network.name(element.number, element.data);
    }
  }

  walkXml(text, refuse, { open, close, text: addText });
  if (graphs > 1) network.notes.notices.push(`The file holds ${graphs} graphs. Only the first was read.`);
  return network.draft(options);
}
