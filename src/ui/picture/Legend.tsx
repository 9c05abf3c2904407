import type { ReactNode } from 'react';
import type { Table } from '../../core/table';
import { DrawingSwitch } from './DrawingSwitch';
import { PictureKey } from './PictureKey';
import { PictureOptions } from './PictureOptions';

/** The picture's key, with the switches that change the picture. */
export function Legend({ table, children }: { table: Table; children?: ReactNode }): ReactNode {
  return (
    <div className="legend">
      <PictureKey />
      <div className="legend-controls">
        <DrawingSwitch />
        <PictureOptions table={table}>{children}</PictureOptions>
      </div>
    </div>
  );
}
