import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { setParams } from '../../state/store/navigation';
import { capitalised, defaultPair, stepMethodIds, stepMethods } from '../../state/wording';
import { Segmented } from '../controls/Segmented';
import { useAppState } from '../hooks';

const others = stepMethodIds.filter((id) => !defaultPair.some((front) => front === id));

/** Knuth's two descents stand in front. The others are in a menu, and the one that is chosen joins them. */
export function MethodSwitch(): ReactNode {
  const method = useAppState(({ params }) => params.method);
  const shown = others.includes(method) ? [...defaultPair, method] : defaultPair;
  return (
    <div className="method-switch">
      <Segmented
        label="Method"
        value={method}
        options={shown.map((id) => [id, capitalised(stepMethods[id].name), `Makes ${stepMethods[id].picks}`])}
        onChange={(id) => setParams({ method: id })}
      />
      <span className="button quiet menu">
        {!others.includes(method) && 'More'}
        <ChevronDown />
        <select
          aria-label="More methods"
          value=""
          onChange={({ target }) => setParams({ method: others[target.selectedIndex - 1] })}
        >
          <option value="" disabled hidden />
          {others.map((id) => (
            <option key={id} value={id}>
              {stepMethods[id].title}
            </option>
          ))}
        </select>
      </span>
    </div>
  );
}
