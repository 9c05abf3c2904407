import type { Item, Position } from '../../core/matrix';
import type { Palette } from '../palette';
import type { Grid, Layout } from './layout';
import { litBy, type IsLit } from './light';
import type { Scene } from './scene';

export interface Hover {
  readonly row: Item;
  /** Absent over a label. */
  readonly column?: Item;
}

/** A canvas's context, or one that records what is drawn as SVG. */
export interface Context extends CanvasRenderingContext2D {
  /** Set by a recorder, which wants shapes rather than pixels. */
  readonly records?: boolean;
  /** The whole of the text that is about to be written, for a recorder to keep. */
  fullText?: string;
}

/** How far a change from one scene to the next has come. */
export interface Passage {
  /** Where each item's row and column is drawn. */
  readonly places: Float64Array;
  /** Whether all rows may be between places. */
  readonly drifting: boolean;
  /** Milliseconds since the frame before, or Infinity if this one does not follow from it. */
  readonly elapsed: number;
  /** How far the scene's light has come on, from 0 to 1. */
  readonly lightness: number;
}

/** The move that a scene shows, under way or made. */
interface ShownMove {
  readonly from: Position;
  readonly to: Position;
  readonly mover: Item;
  readonly passed: readonly Item[];
}

/** What each layer of the picture is drawn from. */
export interface Frame extends Passage {
  readonly context: Context;
  /** Device pixels to a CSS pixel. */
  readonly pixelRatio: number;
  readonly scene: Scene;
  readonly layout: Layout;
  readonly grid: Grid;
  readonly palette: Palette;
  readonly move?: ShownMove;
  /** The moving item, or else the marked one. */
  readonly lead?: Item;
  readonly hover?: Hover;
  readonly isLit: IsLit;
  /** The opacity of what is not lit: 1 where nothing is dimmed. */
  readonly unlit: number;
}

export function shownMove({ order, slide, lastMove, light }: Scene): ShownMove | undefined {
  // A light is what is spoken of now, and the trail of an earlier move would vie with it.
  const move = light ? slide : (lastMove ?? slide);
  if (!move || move.from === move.to) return undefined;
  const { from, to } = move;
  const mover = order[move === slide ? from : to];
  const span = Array.from(order.subarray(Math.min(from, to), Math.max(from, to) + 1));
  return { from, to, mover, passed: span.filter((item) => item !== mover) };
}

const UNDER_A_LIGHT = 0.16;
const UNDER_A_MOVE = 0.35;

/** A scene's own light comes first. Without one, a slow move lights its row and column. */
export function lightingOf(
  { light, slide, order, followed }: Scene,
  passage: Passage,
): Pick<Frame, 'isLit' | 'unlit'> {
  if (light)
    return { isLit: litBy(light, passage.places), unlit: 1 - (1 - UNDER_A_LIGHT) * passage.lightness };
  const mover = slide && order[slide.from];
  return {
    isLit: (from, to) => from === mover || to === mover || from === followed || to === followed,
    unlit: 1 - (1 - UNDER_A_MOVE) * (slide?.spotlight ?? 0),
  };
}

export const opacityOf = ({ isLit, unlit }: Frame, from: Item, to: Item): number =>
  unlit === 1 || isLit(from, to) ? 1 : unlit;

export const fontOf = ({ fontFamily }: Palette, size: number, weight = 400): string =>
  `${weight} ${size.toFixed(1)}px ${fontFamily}`;
