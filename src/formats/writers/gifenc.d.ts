// The package's entry for browsers is CommonJS, and it has no types.
declare module 'gifenc/dist/gifenc.esm.js' {
  type Colours = number[][];

  interface FrameOptions {
    readonly first: boolean;
    readonly palette: Colours;
    readonly colorDepth: number;
    readonly delay: number;
    readonly transparent: boolean;
    readonly transparentIndex: number;
    readonly dispose: number;
  }

  interface Encoder {
    writeHeader(): void;
    writeFrame(indices: Uint8Array, width: number, height: number, options: FrameOptions): void;
    finish(): void;
    bytes(): Uint8Array<ArrayBuffer>;
  }

  export function GIFEncoder(options: { auto: boolean }): Encoder;
  export function quantize(rgba: Uint8Array, colours: number): Colours;
  export function nearestColorIndex(palette: Colours, colour: number[]): number;
}
