import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { defaultPair, stepMethodIds, stepMethods, type StepMethodId } from '../../core/methods';

/** The methods that stand behind Knuth's two, so as not to crowd the screen. */
export const otherMethods = stepMethodIds.filter((id) => !defaultPair.some((front) => front === id));

interface Props {
  readonly onChoose: (method: StepMethodId) => void;
  readonly children?: ReactNode;
}

export function MethodMenu({ onChoose, children }: Props): ReactNode {
  return (
    <span className="button quiet menu">
      {children}
      <ChevronDown />
      <select
        aria-label="More methods"
        value=""
        onChange={({ target }) => onChoose(otherMethods[target.selectedIndex - 1])}
      >
        <option value="" disabled hidden />
        {otherMethods.map((id) => (
          <option key={id} value={id}>
            {stepMethods[id].title}
          </option>
        ))}
      </select>
    </span>
  );
}
