import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { capitalised, grouped } from '../core/words';
import type { Command } from '../state/store/feature';
import { CommandButton } from './controls/CommandButton';

interface Props {
  /** What is counted, such as "round". It is also the readout's test id. */
  readonly name: string;
  /** The numbers at which it can stop, ascending. */
  readonly stops: readonly number[];
  readonly index: number;
  readonly onChange: (index: number) => void;
  readonly previous: Command;
  readonly next: Command;
}

/** Steps through a proof. */
export function Scrubber({ name, stops, index, onChange, previous, next }: Props): ReactNode {
  const [shown, last] = [stops[index], stops[stops.length - 1]];
  return (
    <div className="row scrubber">
      <CommandButton command={previous} icon={<ChevronLeft />} className="quiet" />
      <input
        type="range"
        aria-label={capitalised(name)}
        aria-valuetext={`${capitalised(name)} ${shown} of ${last}`}
        max={stops.length - 1}
        value={index}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
      <CommandButton command={next} icon={<ChevronRight />} className="quiet" />
      <span data-testid={name} data-value={shown}>
        {name} <strong>{grouped(shown)}</strong> of {grouped(last)}
      </span>
    </div>
  );
}
