import { applyMove } from '../../core/move';
import type { Passage } from './frame';
import type { Light } from './light';
import { during, placesOf, sameOrder, type Scene } from './scene';

const GLIDE_MS = 900;
const FADE_MS = 180;

/** Whether a run has gone on by itself, or a hand has moved a row: those need no glide. */
function followsOn({ order, slide }: Scene, next: Scene): boolean {
  if (next.slide || sameOrder(order, next.order)) return true;
  if (!slide) return false;
  const moved = order.slice();
  applyMove(moved, slide.from, slide.to);
  return sameOrder(moved, next.order);
}

/** Eases a picture from each scene to the next: a light fades, and another order may be glided to. */
export class Transition {
  private scene?: Scene;
  private places?: Float64Array;
  private glide?: { readonly from: Float64Array; readonly begun: number };
  /** The last light, which is still drawn while it fades. */
  private light?: Light;
  private fade = { from: 0, begun: -Infinity };
  private lightness = 0;

  /** What to draw for a scene at a time in milliseconds, and whether a later time would give something else. */
  at(
    scene: Scene,
    now: number,
    { glides, fades }: { glides: boolean; fades: boolean },
  ): { scene: Scene; passage: Passage; settled: boolean } {
    const before = this.scene?.table === scene.table ? this.scene : undefined;
    if (!before || !glides || scene.slide) this.glide = undefined;
    else if (this.places && !followsOn(before, scene)) this.glide = { from: this.places, begun: now };
    if (!before || !fades) this.fade = { from: 0, begun: -Infinity };
    else if (!before.light !== !scene.light) this.fade = { from: this.lightness, begun: now };
    if (this.glide && now >= this.glide.begun + GLIDE_MS) this.glide = undefined;

    const { glide, fade } = this;
    const glided = glide ? during(now - glide.begun, 0, GLIDE_MS) : 1;
    const faded = during(now - fade.begun, 0, FADE_MS);
    const places = placesOf(scene).map((to, item) =>
      glide ? to + (glide.from[item] - to) * (1 - glided) : to,
    );
    const lightness = fade.from + ((scene.light ? 1 : 0) - fade.from) * faded;
    const light = scene.light ?? (lightness > 0 ? this.light : undefined);
    Object.assign(this, { scene, places, light, lightness });
    return {
      scene: { ...scene, light },
      passage: { places, gliding: glide !== undefined, lightness },
      settled: !glide && faded === 1,
    };
  }
}
