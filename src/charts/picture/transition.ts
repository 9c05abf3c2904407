import { applyMove } from '../../core/move';
import { positionsOf } from '../../core/order';
import { PRINTED_UP_TO } from '../shading';
import { Drift, orderOf } from './drift';
import type { Passage } from './frame';
import type { Light } from './light';
import { during, placesOf, sameOrder, type Scene } from './scene';

/** How long rows take to come to rest: after a race, and on a glide to another order. */
const SETTLE_MS = 420;
const GLIDE_MS = 900;
const FADE_MS = 180;
const FRAME_MS = 1000 / 60;

/** Whether a run has gone on by itself, or a hand has moved a row: those need no glide. */
function followsOn({ order, slide }: Scene, next: Scene): boolean {
  if (next.slide || sameOrder(order, next.order)) return true;
  if (!slide) return false;
  const moved = order.slice();
  applyMove(moved, slide.from, slide.to);
  return sameOrder(moved, next.order);
}

/** The end of a drift, at positions that no longer change. */
interface Landing {
  readonly positions: Int32Array;
  readonly ms: number;
  done: number;
}

const landingOn = (scene: Scene, ms: number): Landing => ({
  positions: positionsOf(orderOf(placesOf(scene))),
  ms,
  done: 0,
});

/** A landing's clock starts at the true rate and runs ever faster, so the rows keep their speed and arrive on time. */
const hurried = ({ done, ms }: Landing): number => done / (1 - done / ms);

export interface Eased {
  readonly scene: Scene;
  readonly passage: Passage;
  /** Whether a later time would give the same. */
  readonly settled: boolean;
}

/** Eases a picture from each scene to the next: rows drift while a run races, and a light fades. */
export class Transition {
  private scene?: Scene;
  private now = 0;
  private places?: Float64Array;
  private drift?: Drift;
  private landing?: Landing;
  /** The last light, which is still drawn while it fades. */
  private light?: Light;
  private fade = { from: 0, begun: -Infinity };
  private lightness = 0;

  /** What to draw for a scene at a time in milliseconds. */
  at(scene: Scene, now: number, { glides, eases }: { glides: boolean; eases: boolean }): Eased {
    const before = eases && this.scene?.table === scene.table ? this.scene : undefined;
    // However long the picture has been at rest, a motion begins with one frame.
    const elapsed = this.drift || before?.slide ? now - this.now : Math.min(FRAME_MS, now - this.now);
    this.steer(before, scene, glides);
    const places = this.placesAfter(scene, elapsed);

    if (!before) this.fade = { from: 0, begun: -Infinity };
    else if (!before.light !== !scene.light) this.fade = { from: this.lightness, begun: now };
    const faded = during(now - this.fade.begun, 0, FADE_MS);
    const lightness = this.fade.from + ((scene.light ? 1 : 0) - this.fade.from) * faded;
    const light = scene.light ?? (lightness > 0 ? this.light : undefined);
    Object.assign(this, { scene, now, places, light, lightness });
    const drifting = this.drift !== undefined;
    return {
      scene: { ...scene, light },
      passage: {
        places,
        drifting,
        lightness,
        elapsed: before && (drifting || scene.slide) ? elapsed : Infinity,
      },
      settled: !drifting && faded === 1,
    };
  }

  /** Begins, redirects or ends the drift. */
  private steer(before: Scene | undefined, scene: Scene, glides: boolean): void {
    const jumps = before && !before.heading && !scene.heading && !followsOn(before, scene);
    if (!before || !this.places || (jumps && !glides)) this.drift = this.landing = undefined;
    else if (jumps || scene.heading || before.heading) {
      this.drift ??= new Drift(this.places);
      this.landing = scene.heading ? undefined : landingOn(scene, jumps ? GLIDE_MS : SETTLE_MS);
    }
  }

  private placesAfter(scene: Scene, elapsed: number): Float64Array {
    const { drift, landing } = this;
    if (drift && scene.heading) return drift.toward(positionsOf(scene.heading), elapsed);
    const exact = placesOf(scene);
    if (!drift || !landing || landing.done + elapsed >= landing.ms) {
      this.drift = this.landing = undefined;
      return exact;
    }
    const begun = hurried(landing);
    landing.done += elapsed;
    // A single move may slide meanwhile. Its part comes in as the drift dies away.
    const share = during(landing.done, 0, landing.ms);
    // In a hurry, a few large rows would be seen to hop from rank to rank.
    return drift
      .toward(landing.positions, hurried(landing) - begun, exact.length <= PRINTED_UP_TO)
      .map((place, item) => place + (exact[item] - landing.positions[item]) * share);
  }
}
