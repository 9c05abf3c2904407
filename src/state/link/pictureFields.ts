import { choice, flag, integer, TABLE_PARAMS, type Field, type Fields } from './fields';

export interface PictureParams {
  readonly draw: 'cells' | 'discs' | 'arcs' | 'paths';
  /** An item, from 0. */
  readonly follow: number | 'none';
  readonly show: 'flows' | 'net';
  readonly enduse: boolean;
  readonly zoom: readonly [scale: number, x: number, y: number];
}

const zoom: Field<PictureParams['zoom']> = {
  fallback: [1, 0, 0],
  read(text) {
    const [scale, x, y, ...rest] = text.split('_').map(Number);
    const inside = (offset: number): boolean => offset >= 0 && offset <= 1.0001 - 1 / scale;
    return scale >= 1 && scale <= 400 && inside(x) && inside(y) && rest.length === 0
      ? [scale, x, y]
      : undefined;
  },
  write: (value) => value.join('_'),
  must: 'a scale and a corner inside the matrix, such as 2_0.5_0',
  resetBy: TABLE_PARAMS,
  history: 'none',
};

const item = integer(0, 0);

const follow: Field<PictureParams['follow']> = {
  fallback: 'none',
  read: (text) => (text === 'none' ? text : item.read(text)),
  write: String,
  must: item.must,
  resetBy: TABLE_PARAMS,
  history: 'gesture',
};

export const pictureFields: Fields<PictureParams> = {
  draw: choice(['cells', 'discs', 'arcs', 'paths']),
  follow,
  show: choice(['flows', 'net']),
  enduse: flag,
  zoom,
};
