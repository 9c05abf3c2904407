import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { defaultPair, stepMethods, type StepMethodId } from '../../core/methods';
import { capitalised } from '../../core/words';
import { chooseMethod } from '../../state/features/compare/comparison';
import { seriesOf } from '../chart/series';
import { useAppState } from '../hooks';
import { otherMethods } from '../run/MethodMenu';

const nameOf = (method: StepMethodId): string => capitalised(stepMethods[method].name);
const optionOf = (method: StepMethodId): ReactNode => (
  <option key={method} value={method}>
    {nameOf(method)}
  </option>
);

/** The name of one of the pair, which opens the list of all methods. */
export function MethodChoice({ side }: { side: number }): ReactNode {
  const method = useAppState(({ params }) => params.pair[side]);
  return (
    <span className="method-choice" style={{ color: seriesOf(method).colour }}>
      <span aria-hidden>{nameOf(method)}</span>
      <ChevronDown aria-hidden />
      <select
        aria-label={side === 0 ? 'First method' : 'Second method'}
        value={method}
        onChange={(event) => chooseMethod(side, event.target.value as StepMethodId)}
      >
        {defaultPair.map(optionOf)}
        <optgroup label="More">{otherMethods.map(optionOf)}</optgroup>
      </select>
    </span>
  );
}
