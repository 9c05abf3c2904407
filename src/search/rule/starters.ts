/** Rules to begin from. The editor opens on the first. */
export const starters: readonly { readonly name: string; readonly text: string }[] = [
  {
    name: 'Greedy',
    text: `export default function choose({ moves }) {
  let best;
  for (const move of moves)
    if (move.gain > (best?.gain ?? 0)) best = move;
  return best; // nothing ends the run
}
`,
  },
  {
    name: 'Cautious',
    text: `export default function choose({ moves }) {
  let least;
  for (const move of moves)
    if (move.gain > 0 && move.gain < (least?.gain ?? Infinity))
      least = move;
  return least;
}
`,
  },
  {
    name: 'Median gain',
    text: `export default function choose({ moves }) {
  const gaining = [...moves].filter((move) => move.gain > 0);
  gaining.sort((a, b) => a.gain - b.gain);
  return gaining[Math.floor(gaining.length / 2)];
}
`,
  },
  {
    name: 'Accept a small loss now and then',
    text: `export default function choose({ moves, step, random }) {
  const all = [...moves].sort((a, b) => b.gain - a.gain);
  const stuck = !(all[0]?.gain > 0);
  if (step < 500 && (stuck || random() < 0.3)) {
    const losing = all.filter((move) => move.gain < 0);
    // One of the mildest tenth.
    const k = Math.floor(random() * losing.length / 10);
    if (losing[k]) return losing[k];
  }
  if (!stuck) return all[0];
}
`,
  },
];
