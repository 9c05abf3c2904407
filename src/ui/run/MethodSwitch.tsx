import type { ReactNode } from 'react';
import { defaultPair, stepMethods } from '../../core/methods';
import { capitalised } from '../../core/words';
import { setParams } from '../../state/store/navigation';
import { Segmented } from '../controls/Segmented';
import { useAppState } from '../hooks';
import { MethodMenu, otherMethods } from './MethodMenu';

/** Knuth's two descents stand in front. The others are in a menu, and the one that is chosen joins them. */
export function MethodSwitch(): ReactNode {
  const method = useAppState(({ params }) => params.method);
  const shown = otherMethods.includes(method) ? [...defaultPair, method] : defaultPair;
  return (
    <div className="method-switch">
      <Segmented
        label="Method"
        value={method}
        options={shown.map((id) => [id, capitalised(stepMethods[id].name), `Makes ${stepMethods[id].picks}`])}
        onChange={(id) => setParams({ method: id })}
      />
      <MethodMenu onChoose={(id) => setParams({ method: id })}>{shown === defaultPair && 'More'}</MethodMenu>
    </div>
  );
}
