import { describe, expect, test } from 'vitest';
import { fieldFiles } from '../../testing/fieldFiles';
import { read } from '../../testing/readText';

async function shown(text, options) {
  const { labels, rows } = await read(text, options);
  return `${labels.join('|')}: ${rows.join(' ')}`;
}

test.each([
  ['dot', 'Mill wheel|b|c: 0,2,0 0,0,2 0.5,0.5,0'],
  ['graphml', 'Salt & pans|b|c: 0,2,0 0.5,0,0 0,0,0'],
  ['nodeLink', 'Peat|Heat|Loss: 0,7,0 0,0,2.5 0,0,0'],
  ['pace', '1|2|3|4: 0,1,0,1 0,0,0,0 1,0,0,0 0,0,1,0'],
])('%s', async (format, expected) => {
  expect(await read(fieldFiles[format])).toMatchObject({ format, notice: '' });
  expect(await shown(fieldFiles[format])).toBe(expected);
});

describe('DOT', () => {
  test.each([
    ['digraph { a -> b; a -> b }', 'a|b: 0,2 0,0'],
    ['STRICT DiGraph { a -> b [weight=3]; a -> b [weight=5]; a -> b }', 'a|b: 0,5 0,0'],
    ['digraph { 1.10 -> 1.1 -> "1.10" }', '1.10|1.1: 0,1 1,0'],
    ['digraph { "a" + "b" -> "say \\"no\\\nw\\"" }', 'ab|say "now": 0,1 0,0'],
    ['digraph { a, b -> c }', 'a|b|c: 0,0,1 0,0,1 0,0,0'],
    ['digraph { edge [weight=2]; subgraph s { edge [weight=7]; a -> b } b -> a }', 'a|b: 0,7 2,0'],
    ['digraph { subgraph s { a } subgraph s { b } -> c }', 'a|b|c: 0,0,1 0,0,1 0,0,0'],
    ['digraph { a [label=<<b>Big</b>>]; b [label="<p> x | y"]; a -> b; b [shape=record] }', 'Big|b: 0,1 0,0'],
    [
      'digraph { a [label="<b> {x | y}"]; node [shape=Mrecord]; b [label="x|y"]; a -> b }',
      '<b> {x | y}|b: 0,1 0,0',
    ],
    ['digraph { a [label=<x &lt; y>]; "Cr&egrave;me &#x26; &no;" -> a }', 'x < y|Crème & &no;: 0,0 1,0'],
    ['digraph { size=7pt; a -> b [weight=1.5e+03]; b -> a [weight=2E-1] }', 'a|b: 0,1500 0.2,0'],
    [
      'graph { a -- b [key=1, weight=2]; b -- a [key=1, weight=3]; a -- b [key=2, weight=4] }',
      'a|b: 0,7 7,0',
    ],
    ['strict digraph { a -> b [key=1, weight=2]; a -> b [key=2, weight=3] }', 'a|b: 0,2 0,0'],
    [
      'digraph { subgraph s { edge [weight=7] } edge [weight=2]; subgraph s { a -> b } { subgraph s { b -> a } } }',
      'a|b: 0,7 2,0',
    ],
    [`digraph { ${'{'.repeat(900)} a -> b ${'}'.repeat(900)} }`, 'a|b: 0,1 0,0'],
    ['digraph { a [label=x]; b [label=x]; a -> b }', 'x (a)|x (b): 0,1 0,0'],
    ['```dot\ndigraph { a -> b }\n```\n', 'a|b: 0,1 0,0'],
    ['graph { a -- b }', 'a|b: 0,1 1,0'],
  ])('case %#', async (text, expected) => {
    expect(await shown(text)).toBe(expected);
  });

  test('a table whose first cell is "graph" is a table', async () => {
    expect(await shown('graph,a,b\na,0,1\nb,2,0')).toBe('a|b: 0,1 2,0');
  });
});

test.each([
  '{"directed": true, "graph": {}, "nodes": [{"id": "a"}, {"id": "b"}], "edges": [{"source": "b", "target": "a", "weight": 3, "key": 0, "x": NaN}]}',
  '{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 1, "target": 0, "weight": "3"}]}',
  '{"nodes": [{"id": 1, "label": "a"}, {"id": 0, "label": "b"}], "edges": [{"from": 0, "to": 1, "value": 3}]}',
  '{"elements": {"nodes": [{"data": {"id": "a"}}, {"data": {"id": "b"}}], "edges": [{"data": {"source": "b", "target": "a", "weight": 3}}]}}',
  '{"graph": {"nodes": {"x": {"label": "a"}, "y": {"label": "b"}}, "edges": [{"source": "y", "target": "x", "metadata": {"value": 3}}]}}',
  '[{"id": "a"}, {"id": "b"}, {"source": {"id": "b"}, "target": {"id": "a"}, "count": 3}]',
])('JSON, dialect %#', async (text) => {
  expect(await shown(text)).toBe('a|b: 0,0 3,0');
});

test('an object of lists has an arc from each key to each name in its list', async () => {
  expect(await shown('{"links": ["b", "c", "links"], "b": ["c"], "d": []}')).toBe(
    'links|b|d|c: 1,1,0,1 0,0,0,1 0,0,0,0 0,0,0,0',
  );
});

test('Matrix Market may hold unsigned integers', async () => {
  expect(await shown('%%MatrixMarket matrix array unsigned-integer general\n2 2\n0\n4\n3\n0')).toBe(
    '1|2: 0,3 4,0',
  );
});

test("GraphML with yEd's labels, a graph within a node, and an edge with no direction", async () => {
  const node = (id, label, inner = '') =>
    `<node id="${id}"><data key="g"><y:Shape><y:NodeLabel>${label}<y:Model/></y:NodeLabel></y:Shape></data>${inner}</node>`;
  const edges = '<edge source="1" target="2"/><edge source="2" target="3" directed="false"/>';
  const text = `<graphml><graph>${node(1, 'Farm', `<graph>${node(2, 'Barn')}</graph>`)}${node(3, 'Yard')}${edges}</graph></graphml>`;
  expect(await shown(text)).toBe('Farm|Barn|Yard: 0,1,0 0,0,1 0,1,0');
});

test('the weight can be named, or done without', async () => {
  const text = 'digraph { a -> b [weight=2, tonnes=9] }';
  expect(await shown(text, { weight: 'tonnes' })).toBe('a|b: 0,9 0,0');
  expect(await shown(text, { weighted: false })).toBe('a|b: 0,1 0,0');
  await expect(read(text, { weight: 'cost' })).rejects.toThrow(/no attribute "cost".*"tonnes"/);
});

test.each([
  ['digraph { a -> b [year=1999] }', /^Ambiguous: each edge counts 1.*"year"/],
  ['digraph { a -> b [label=4] }', /^Ambiguous: the edges' labels/],
  ['digraph { a -> b [weight=4]; b -> a }', /No "weight" is given for 1 edge/],
  ['digraph { a -> b [dir=back] }', /drawn backward/],
  ['digraph { a -> b } digraph { c -> d }', /after its first graph/],
  ['{"directed": false, "links": [{"source": 1, "target": 2}]}', /1 edge with no direction/],
  ['{"directed": false, "elements": {"edges": [{"data": {"source": 1, "target": 2}}]}}', /no direction/],
  ['p min 2 1\na 1 2 0 8 3', /capacity is taken/],
])('%s is read with a notice', async (text, notice) => {
  expect((await read(text)).notice).toMatch(notice);
});

test('a minimum-cost flow problem gives its capacities, and Fortran may write the exponents', async () => {
  expect(await shown('p min 2 2\nn 1 6\na 1 2 1 8 3\na 2 1 0 6 9')).toBe('1|2: 0,8 6,0');
  expect(await shown('%%MatrixMarket matrix array real general\n2 2\n0.0d0\n.25D+02\n1.5-001\n0')).toBe(
    '1|2: 0,0.15 25,0',
  );
});

test.each([
  ['digraph {\na -> b\nb -- c }', /Line 3: DOT calls for "->"/],
  ['digraph {\na -> b', /Line 2: the DOT graph ends/],
  ['digraph my-graph { a -> b }', /Line 1: DOT calls for "\{"/],
  [`digraph ${'{'.repeat(100_000)}`, /nested beyond the limit of 1000/],
  [
    `strict digraph { subgraph s { ${[...Array(1000).keys()].join(' ')} } ${'subgraph s {} -> subgraph s {}'.repeat(2000)} }`,
    /limit of 10,000,000/,
  ],
  ['digraph { a -> b [weight=1,500] }', /DOT calls for "=" here/],
  ['digraph { a -> b [weight=5kg] }', /has the weight "5kg"/],
  ['digraph { a -> 2b }', /"2b" begins as a number/],
  ['{"from": ["a", "b"], "to": ["b", "c"]}', /neither a saved table nor a graph/],
  ['{"0": [0, 1], "1": [1, 0]}', /neither a saved table nor a graph/],
  ['digraph { a -> b [weight=heavy] }', /from "a" to "b" has the weight "heavy"/],
  ['digraph { a -> b [value=2]; b -> a [value="n/a"] }', /has the weight "n\/a"/],
  ['digraph { a; b }', /no edges/],
  [`digraph { ${Array.from({ length: 2001 }, (_, node) => node).join(' ')} }`, /limit is 2,000 items/],
  [fieldFiles.graphml.slice(0, -18), /cut short/],
  ['<graphml><graph><hyperedge/></graph></graphml>', /hyperedges/],
  [fieldFiles.nodeLink.slice(0, -1), /not valid JSON/],
  [fieldFiles.nodeLink.replace('"target": 2', '"target": "Smoke"'), /not among the nodes/],
  ['{"links": [{"source": 123456789012345678901, "target": 1}]}', /too long/],
  ['{"name": "a package"}', /neither a saved table nor a graph/],
  ['5 9 0\n2 3 4\n1\n4 5\n', /calls for 9 arcs, but the file has 6/],
  ['4 3\n2 3 4\n1\n1\n1', /METIS/],
])('a refusal, case %#', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test('each number that the edges carry is offered as their weight', async () => {
  const text = 'digraph { a -> b [tons=2, euros=30]; b -> a [tons=5, euros=10] }';
  const { choices } = await read(text);
  expect(choices.map(({ name }) => name)).toEqual(['edges weighted by "tons"', 'edges weighted by "euros"']);
  expect(await shown(text, choices[1].options)).toBe('a|b: 0,30 10,0');
});
