import type { Hover } from './frame';
import type { Key } from './key';
import type { Choice, Painter } from './painter';
import { NO_ZOOM, sameScene, sameSetting, settingOf, type Scene, type Zoom } from './scene';
import { Transition, type Eased } from './transition';

export interface Pointed {
  readonly scene: Scene;
  readonly hover: Hover;
  /** The pointer, in the window. */
  readonly x: number;
  readonly y: number;
}

type Pointer = Pick<PointerEvent, 'clientX' | 'clientY'>;

interface Listeners {
  readonly onPointed: (pointed?: Pointed) => void;
  readonly onKey: (key: Key) => void;
  readonly onFault: (error: unknown) => void;
}

interface Screen {
  readonly painter: Painter;
  readonly canvas: HTMLCanvasElement;
  readonly showZoom?: (zoom: Zoom) => void;
  /** What it shows now. */
  shown?: { readonly scene: Scene; readonly eased: Eased; readonly hover: string; readonly settled: boolean };
}

/** Keeps a canvas showing the latest scene: it paints when the scene or the pointer has changed, and eases. */
export class Projector {
  /** The latest that it has read. */
  scene?: Scene;
  private read?: () => Scene | undefined;
  private glides = false;
  private screen?: Screen;
  private pointer?: Pointer;
  private due = false;
  private frameDue = false;
  private nextFrame = 0;
  private readonly transition = new Transition();
  private readonly stillness = matchMedia('(prefers-reduced-motion: reduce)');

  constructor(private readonly listeners: Listeners) {}

  follow(read: () => Scene | undefined, glides: boolean): void {
    Object.assign(this, { read, glides });
    this.update();
  }

  /** Returns the function that stops it. */
  start(painter: Painter, canvas: HTMLCanvasElement, showZoom?: Screen['showZoom']): () => void {
    this.screen = { painter, canvas, showZoom };
    this.update();
    return () => {
      this.screen = this.pointer = undefined;
      this.due = false;
      cancelAnimationFrame(this.nextFrame);
      this.listeners.onPointed();
    };
  }

  point(pointer?: Pointer): void {
    this.pointer = pointer;
    this.refresh();
  }

  choiceAt({ clientX, clientY }: Pointer): Choice | undefined {
    if (!this.screen?.shown) return undefined;
    const { painter, canvas, shown } = this.screen;
    const { left, top } = canvas.getBoundingClientRect();
    return painter.choiceAt(shown.scene, shown.eased.passage, clientX - left, clientY - top);
  }

  /** One change often sets off others. A microtask paints them together, still within the frame. */
  readonly refresh = (): void => {
    if (this.due) return;
    this.due = true;
    queueMicrotask(() => {
      try {
        if (this.due) this.update();
      } catch (error) {
        this.listeners.onFault(error);
      }
    });
  };

  private update(): void {
    const isFrame = this.frameDue;
    this.due = this.frameDue = false;
    const scene = (this.scene = this.read?.());
    const { screen, pointer, listeners } = this;
    if (!scene || !screen || !sameSetting(settingOf(scene), screen.painter.setting)) return;
    const { painter, shown } = screen;

    const corner = pointer && screen.canvas.getBoundingClientRect();
    const unchanged = shown && sameScene(shown.scene, scene) && (shown.settled || !isFrame);
    const eased = unchanged
      ? shown.eased
      : this.transition.at(scene, performance.now(), { glides: this.glides, eases: !this.stillness.matches });
    const hover =
      corner &&
      painter.hoverAt(scene, eased.passage, pointer.clientX - corner.left, pointer.clientY - corner.top);
    if (pointer || shown?.hover)
      listeners.onPointed(hover && pointer && { scene, hover, x: pointer.clientX, y: pointer.clientY });
    const hoverKey = hover ? `${hover.row} ${hover.column}` : '';
    // A picture in motion shows the pointer in its next frame.
    if (unchanged && (hoverKey === shown.hover || !shown.settled)) return;

    if (!shown || shown.scene.zoom?.[0] !== scene.zoom?.[0] || !shown.scene.fractional !== !scene.fractional)
      listeners.onKey(painter.keyOf(scene));
    screen.showZoom?.(scene.zoom ?? NO_ZOOM);
    const settled = painter.paint(eased.scene, eased.passage, hover) && eased.settled;
    screen.shown = { scene, eased, hover: hoverKey, settled };
    cancelAnimationFrame(this.nextFrame);
    if (!settled)
      this.nextFrame = requestAnimationFrame(() => {
        this.frameDue = true;
        this.refresh();
      });
  }
}
