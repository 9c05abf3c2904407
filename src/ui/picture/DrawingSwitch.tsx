import type { ReactNode } from 'react';
import { setParams } from '../../state/store/navigation';
import { Segmented } from '../controls/Segmented';
import { useAppState } from '../hooks';

export function DrawingSwitch(): ReactNode {
  const draw = useAppState(({ params }) => params.draw);
  return (
    <Segmented
      label="Drawing"
      value={draw}
      options={[
        ['cells', 'Cells', 'A heatmap of the matrix'],
        ['discs', 'Discs', 'The matrix, with each disc’s area in proportion to its entry'],
        ['arcs', 'Arcs', 'A graph, with backward arcs on the left and forward ones on the right'],
      ]}
      onChange={(value) => setParams({ draw: value })}
    />
  );
}
