import type { Item } from '../../core/matrix';
import type { Frame } from './frame';
import { clamped } from './layout';
import { placesOf } from './scene';

/** Two fades, out and in, fit into the time in which rows settle. */
const FADE_MS = 180;
/** While a run races, a label gives way to one that it would meet within this time. */
const FORESIGHT_MS = 450;
/** It comes back only with this many times the room that it needs, so that it does not blink. */
const ROOM_TO_RETURN = 1.6;
/** Where rows are too thin for all labels, at most so many heavy items keep theirs in a race. */
const MOST_IN_A_RACE = 8;

/** The line along which labels stand, in CSS pixels. */
export interface Axis {
  readonly length: number;
  /** The least distance between two labels at rest. */
  readonly gap: number;
  /** Below this distance two would touch. */
  readonly size: number;
  /** Where the label of a place stands. It is absent if that is out of view. */
  readonly centreOf: (place: number) => number | undefined;
  /** Whether a label there would have to leave its row to fit. At rest only a named one does. */
  readonly isCramped?: (place: number) => boolean;
}

export interface ShownLabel {
  readonly item: Item;
  readonly centre: number;
  readonly opacity: number;
}

/** Chooses the labels of one axis. They never overlap, and in motion they fade in and out. */
export class LabelFades {
  /** Whether a later frame of the same scene would show the same. */
  settled = true;
  private shown: ShownLabel[] = [];
  private wanted = new Set<Item>();
  private before?: Float64Array;

  constructor(private readonly heaviestFirst: readonly Item[]) {}

  /** Those that are named come first and at once, then the heaviest that still fit. */
  next(frame: Frame, axis: Axis, named: readonly Item[]): ShownLabel[] {
    const { scene, places, drifting, elapsed } = frame;
    this.wanted = new Set(
      drifting && scene.heading
        ? this.inARace(frame, axis, named)
        : this.atRest(drifting ? placesOf(scene) : places, axis, named),
    );
    this.before = places;
    const opacities = new Map(this.shown.map(({ item, opacity }) => [item, opacity]));
    const isNamed = (item: Item): boolean => named.includes(item) && this.wanted.has(item);
    const standing = (item: Item): number => (isNamed(item) ? 2 : (opacities.get(item) ?? 0));
    this.shown = [];
    this.settled = true;
    // A label that is there already keeps its room until it has faded.
    for (const item of [...new Set([...this.wanted, ...opacities.keys()])].sort(
      (a, b) => standing(b) - standing(a),
    )) {
      const centre = axis.centreOf(places[item]);
      if (centre === undefined) continue;
      const change = (this.wanted.has(item) ? elapsed : -elapsed) / FADE_MS;
      const faded = clamped(standing(item) + change, 0, 1);
      const opacity = elapsed === Infinity ? faded : Math.min(faded, this.roomAt(centre, axis.size));
      if (opacity !== (opacities.get(item) ?? 0) || (opacity > 0 && !this.wanted.has(item)))
        this.settled = elapsed === Infinity;
      if (opacity > 0) this.shown.push({ item, centre, opacity });
    }
    return this.shown;
  }

  /** How strongly a label may show at a point. One that is run into fades as the other draws near. */
  private roomAt(centre: number, size: number): number {
    return this.shown.reduce(
      (room, other) => Math.min(room, clamped((Math.abs(other.centre - centre) / size - 0.75) * 4, 0, 1)),
      1,
    );
  }

  private atRest(
    places: Float64Array,
    { length, gap, centreOf, isCramped }: Axis,
    named: readonly Item[],
  ): Item[] {
    const taken = new Uint8Array(Math.ceil(length) + 1);
    return [...named, ...this.heaviestFirst].filter((item, rank) => {
      const exact = centreOf(places[item]);
      if (exact === undefined || (rank >= named.length && isCramped?.(places[item]))) return false;
      const centre = Math.round(exact);
      if (taken[centre]) return false;
      taken.fill(1, Math.max(0, centre - Math.floor(gap) + 1), centre + Math.max(1, Math.floor(gap)));
      return true;
    });
  }

  private inARace(
    { places, elapsed }: Frame,
    { length, gap, size, centreOf }: Axis,
    named: readonly Item[],
  ): Item[] {
    const row = length / places.length;
    const few = this.heaviestFirst.slice(
      0,
      row >= gap ? Infinity : Math.min(MOST_IN_A_RACE, Math.ceil(length / size / 2)),
    );
    const kept: { item: Item; now: number; soon: number }[] = [];
    for (const item of new Set([...named, ...few])) {
      const now = centreOf(places[item]);
      if (now === undefined) continue;
      const travelled = now - (centreOf((this.before ?? places)[item]) ?? now);
      const soon = now + (elapsed > 0 ? (travelled * FORESIGHT_MS) / elapsed : 0);
      const wish = Math.min(gap, 1.4 * size) * (this.wanted.has(item) ? 1 : ROOM_TO_RETURN);
      const room = row >= gap ? Math.min(wish, 0.9 * row) : wish;
      const meets = kept.some((other) => {
        const [apart, later] = [now - other.now, soon - other.soon];
        return Math.min(apart, later) < room && Math.max(apart, later) > -room;
      });
      if (!meets) kept.push({ item, now, soon });
    }
    return kept.map(({ item }) => item);
  }
}
