import type { Matrix } from '../../core/matrix';
import { withoutPause, type Sliced } from '../../core/slices';
import { grouped } from '../../core/words';
import { brief } from '../numbers';
import { PRINTED_UP_TO, valuesOf } from '../shading';
import { sharedWork } from '../sharedWork';
import { emphasisOf } from './arcEmphasis';
import { arcLayout } from './arcLayout';
import { drawBows, type Bow } from './arcPixels';
import { drawArrowhead, drawItems, drawWeight, strokeBow, type Arc } from './arcShapes';
import type { Drawing } from './drawing';
import type { Frame } from './frame';
import { heaviestOf, type Flow, type Heaviest } from './heaviest';
import { coloursOf, NET_FLOW, sampleAmounts, unitOf } from './key';
import { withinSquare } from './outlines';

/** More arcs than this only fill the picture, and slow it. */
const MOST_ARCS = 400;
/** A graph of up to so many arcs is small: each is a shape with an arrowhead. It is every pair of twelve. */
const SMALL_UP_TO = 66;
/** Of the arcs that stand out over a large graph, the heaviest so many are drawn. */
const MOST_SINGLED_OUT = 40;
/** They are widened together until the heaviest has this many pixels. If they are few, none is left faint. */
const SINGLED_OUT_WIDTH = 3;
const FEW = 8;

const heaviestInSlices = sharedWork((matrix: Matrix, most: number): Sliced<Heaviest> =>
  heaviestOf(matrix.n, valuesOf(matrix, 'net'), most),
);

interface Graph extends Heaviest {
  readonly small: boolean;
  /** In CSS pixels, and in proportion to the weight. */
  readonly widthOf: (weight: number) => number;
}

function graphOf({ scene, layout, grid }: Frame): Graph {
  const heaviest = withoutPause(heaviestInSlices(scene.table.matrix, MOST_ARCS));
  const small = heaviest.count <= SMALL_UP_TO && grid.cell >= 9;
  const drawn = heaviest.flows.reduce((sum, { size }) => sum + size, 0);
  const [largest, median] = [0, heaviest.flows.length >> 1].map((rank) => heaviest.flows[rank]?.size ?? 1);
  // Neither the widest arc, nor a typical one, nor all of them together may take too much of the picture.
  const perUnit =
    layout.side * Math.min((small ? 0.02 : 0.026) / largest, (small ? 0.008 : 0.004) / median, 0.7 / drawn);
  return { ...heaviest, small, widthOf: (weight) => weight * perUnit };
}

/** As its ends draw near an arc shrinks, and once they have passed it grows on the other side. */
function arcOf({ grid, layout, places }: Frame, { small, widthOf }: Graph, flow: Flow): Arc {
  const [from, to] = [grid.y(places[flow.from] + 0.5), grid.y(places[flow.to] + 0.5)];
  const span = Math.abs(from - to);
  // Short arcs leave a node nearer to its edge than long ones, so that arrowheads don't hide each other.
  const edge = small ? Math.min(grid.cell * 0.2, layout.rows.fontSize * 0.7) : 0;
  const inset = edge * Math.min(span / grid.cell, (grid.cell / span) ** 0.8);
  const radius = span / 2 - inset;
  const wing = layout.band.left - layout.left - layout.margin;
  const stretch = Math.min(1.25, (2 * wing) / (layout.side * (1 - (small ? 0.6 : 1) / places.length)));
  const width = Math.max(widthOf(flow.size), small ? 1 : 0);
  return {
    from: flow.from,
    to: flow.to,
    size: flow.size,
    backward: from > to,
    middle: (from + to) / 2,
    radius,
    reach: (span / 2) * stretch,
    stretch,
    width,
  };
}

function draw(frame: Frame): void {
  const { context, scene, layout } = frame;
  const { matrix } = scene.table;
  const graph = graphOf(frame);
  const { flows, others } = emphasisOf(frame, graph.small);
  const singled = graph.small ? flows : flows.slice(0, MOST_SINGLED_OUT);
  const keyOf = ({ from, to }: Flow): number => from * matrix.n + to;
  const singledKeys = new Set(singled.map(keyOf));
  const rest = graph.flows
    .filter((flow) => !singledKeys.has(keyOf(flow)))
    .map((flow) => arcOf(frame, graph, flow));
  const magnified = graph.small ? 1 : Math.max(1, SINGLED_OUT_WIDTH / graph.widthOf(singled[0]?.size ?? 1));
  const least = singled.length > FEW ? 0.15 : 1.25;
  const front = singled
    .map((flow) => arcOf(frame, graph, flow))
    .map((arc) => ({ ...arc, width: Math.max(least, arc.width * magnified) }));
  const opacityOf = ({ backward }: Pick<Bow, 'backward'>): number =>
    scene.light?.part === (backward ? 'backward' : 'forward') ? 1 : others;

  const asShapes = graph.small || context.records;
  if (!asShapes)
    for (const backward of [true, false]) drawBows(frame, { rest, front }, backward, opacityOf({ backward }));
  withinSquare(
    frame,
    () => {
      const layers = asShapes
        ? [
            ...rest.map((arc) => [arc, opacityOf(arc), false] as const),
            ...front.map((arc) => [arc, 1, true] as const),
          ]
        : [];
      for (const [arc, opacity, singledOut] of layers) {
        strokeBow(frame, arc, opacity, graph.small, singledOut);
        if (graph.small) drawArrowhead(frame, arc, opacity);
      }
      if (graph.small && (matrix.n <= PRINTED_UP_TO || graph.flows[0]?.size !== graph.flows.at(-1)?.size))
        for (const [arc, opacity] of layers) drawWeight(frame, arc, opacity, graph.flows[0].size);
      drawItems(frame);
    },
    layout.margin,
  );
}

/** How far from an arc's edge a pointer still counts as on it, in pixels. */
const NEAR = 3;

/** The items on a line, and an arc for the net flow of each pair: backward ones left, forward ones right. */
export const arcs: Drawing = {
  prepare: ({ table }) => heaviestInSlices(table.matrix, MOST_ARCS),
  layout: arcLayout,
  draw,

  hoverAt(frame, x, y, row) {
    const { band } = frame.layout;
    if (x >= band.left && x <= band.right) return { row };
    const graph = graphOf(frame);
    const out = x < band.left ? band.left - x : x - band.right;
    const isNear = ({ backward, middle, radius, reach, width }: Bow): boolean => {
      const [across, along] = [out / reach, (y - middle) / radius];
      const level = Math.hypot(across, along);
      const distance = (Math.abs(level - 1) * level) / Math.hypot(across / reach, along / radius);
      return backward === x < band.left && distance < width / 2 + (graph.small ? 2 * NEAR : NEAR / 2);
    };
    const flow = graph.flows.find((candidate) => isNear(arcOf(frame, graph, candidate)));
    return flow && { row: flow.from, column: flow.to };
  },

  key(frame) {
    const { table } = frame.scene;
    const { flows, count, widthOf, small } = graphOf(frame);
    const most = Math.min(flows[0]?.size ?? 0, frame.palette.fontSize / widthOf(1));
    return {
      meaning: `Each arc is ${NET_FLOW}.`,
      colours: coloursOf(frame),
      samples: (small && table.matrix.n <= PRINTED_UP_TO ? [] : sampleAmounts(most, 2.5)).map((value) => ({
        text: brief(table, value),
        shape: 'line',
        size: Math.max(widthOf(value), small ? 1 : 0),
        colour: frame.palette.backward.colour,
      })),
      unit: unitOf(table, true),
      note: count > flows.length ? `heaviest ${grouped(flows.length)} of ${grouped(count)} arcs` : undefined,
    };
  },
};
