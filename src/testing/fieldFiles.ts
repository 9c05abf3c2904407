/** A small made-up file in each format of the field. */
export const fieldFiles = {
  dot: `/* Who lends to whom */ digraph "loans" {
  rankdir = LR; node [shape=box]
  a [label="Mill\\nwheel"]
  a -> b -> c [weight=2]  // a chain
  c:out:s -> { a b } [weight="0.5", color=red];
}`,
  graphml: `<?xml version="1.0"?><graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="k0" for="node" attr.name="name"/><key id="k1" for="edge" attr.name="weight"><default>2</default></key>
<graph edgedefault="directed"><node id="a"><data key="k0">Salt &amp; pans</data></node><node id="b"/><node id="c"/>
<edge source="a" target="b"/><edge source="b" target="a"><data key="k1">0.5</data></edge></graph></graphml>`,
  nodeLink: `{"nodes": [{"name": "Peat"}, {"name": "Heat"}, {"name": "Loss"}],
"links": [{"source": 0, "target": 1, "value": 7}, {"source": 1, "target": 2, "value": 2.5}]}`,
  pace: '% four nodes\n4 4 0\n2 4\n\n% a remark\n1\n3\n',
  blt: `4 1 # candidates and seats
-4
3 1 4 2 0
(b7) 1 2=3 - 1 0
2 3 0
0
"Ivo ""Red"" Tarn"
"Jo Wren" "Lake Party"
"Kit #3"
"Lu"
"Parish vote"
`,
  condorcet: `# A club's outing
#/Candidates: Zoo ; Old mill ; Lake
#/Weight Allowed: true
members, 2 || Lake > Zoo = Old mill ^2 * 3 # the committee
Old mill
/EMPTY_RANKING/ * 5
`,
  cat: '# DATA TYPE: cat\n# NUMBER ALTERNATIVES: 3\n# CATEGORY NAME 1: Yes\n4: {1,3},{},2\n1: {},2,3\n',
  wmd: '# DATA TYPE: wmd\n# NUMBER ALTERNATIVES: 3\n# NUMBER EDGES: 2\n# ALTERNATIVE NAME 2: Bo\n1,2,1.5\n3, 1, 4\n',
  pgn: `[Event "Winter"]
[White "Tarn, Ivo"]
[Black "Wren, \\"Jo\\""]
[Result "0-1"]

1. f3 e5 {not
[White "Nobody"] 1-0} 2. g4 (2. e4) Qh4# 0-1

[White "Kit"] [Black "Tarn, Ivo"]
1. e4 ; 0-1 was offered
1-0
[White "Kit"]
[Black "Wren, \\"Jo\\""]
[Result "1/2-1/2"]
[White "Kit"]
[Black "Lu"]
[Result "*"]
*
`,
  gamesDat: `* A short season
HILL Hill Tech(Goats)Upland;12,;,3
A&B Ash and Birch(Owls)Upland;,;,
>A26
HILL21@A&B7
>N3
A&B10,HILL3
`,
};
