import { useId, type ReactNode } from 'react';
import type { Choice } from '../../../formats/reading';
import { Select } from '../Select';

/** More than this many, such as the years of a long table, go into a menu. */
const MOST_SHOWN = 4;

const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

interface Props {
  readonly choices: readonly Choice[];
  /** Absent while a refused sheet waits for one to be picked. */
  readonly picked?: Choice;
  readonly onPick: (choice: Choice) => void;
}

/** The readings that a file allows, to pick from. */
export function Readings({ choices, picked, onPick }: Props): ReactNode {
  const id = useId();
  if (choices.length === 0) return null;
  if (choices.length > MOST_SHOWN)
    return (
      <div className="row readings">
        <Select
          label={`${choices.length} readings`}
          value={picked && String(choices.indexOf(picked))}
          choices={choices.map(({ name }, k) => [String(k), capitalized(name)])}
          onChange={(k) => onPick(choices[Number(k)])}
        />
      </div>
    );
  return (
    <div className="row readings" role="radiogroup" aria-labelledby={id}>
      <strong id={id}>{choices.length > 1 ? 'Which is it?' : 'Read it anyway?'}</strong>
      {choices.map((choice, k) => (
        <label key={k}>
          <input type="radio" name={id} checked={choice === picked} onChange={() => onPick(choice)} />
          {capitalized(choice.name)}
        </label>
      ))}
    </div>
  );
}
