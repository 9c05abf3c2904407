import type { ReactNode } from 'react';
import { hasTransport } from '../../state/playback/commands';
import { setParams } from '../../state/store/navigation';
import { Segmented } from '../controls/Segmented';
import { useAppState } from '../hooks';
import { drawingShown } from './scenes';

export function DrawingSwitch(): ReactNode {
  const draw = useAppState(drawingShown);
  const hasRun = useAppState(hasTransport);
  return (
    <Segmented
      label="Drawing"
      value={draw}
      options={[
        ['cells', 'Cells', 'A heatmap of the matrix'],
        ['discs', 'Discs', 'The matrix, with each disc’s area in proportion to its entry'],
        ['arcs', 'Arcs', 'A graph, with backward arcs on the left and forward ones on the right'],
        ...(hasRun
          ? [['paths', 'Paths', 'The whole run, with a line for each row’s position'] as const]
          : []),
      ]}
      onChange={(value) => setParams({ draw: value })}
    />
  );
}
