import type { ReactNode } from 'react';
import type { OptionName as Name, ReadOptions } from '../../../formats/reading';
import type { ReadResult } from '../../../state/features/import/importing';
import { offered } from '../../../state/features/import/readOptions';
import { Check } from '../Check';
import { fixedChoices } from './fixedChoices';
import { RowFilter } from './RowFilter';
import { Select, type Choices } from '../Select';
import { TextOption } from './TextOption';

/** A list's few columns are all offered. Beside a large matrix, labels can only be among the first. */
const MOST_COLUMNS = 100;

const BALLOTS = ['ranks', 'ratings', 'choices'] as const;

interface Props {
  readonly outcome: ReadResult;
  /** What the user has chosen. The rest is guessed. */
  readonly own: ReadOptions;
  readonly onChoose: (choice: ReadOptions) => void;
  readonly children?: ReactNode;
}

export function ReadingOptions({ outcome, own, onChoose, children }: Props): ReactNode {
  const { view } = outcome;
  const has = offered(outcome, own);
  const options: ReadOptions = {
    ...('error' in outcome ? { header: view?.columns.some(({ header }) => header) } : outcome.options),
    ...own,
  };
  const { scores = [], where = [] } = options;
  const ballots = [own, options].flatMap((each) => BALLOTS.filter((name) => each[name])).at(0) ?? 'ranks';
  const columns: Choices = (view?.columns ?? [])
    .slice(0, MOST_COLUMNS)
    .map(({ letter, header }) => [letter, header ? `${letter}: ${header.slice(0, 40)}` : letter]);

  const select = (name: Name, label: string, choices: Choices, value = options[name]): ReactNode =>
    has.has(name) && (
      <Select
        {...{ label, choices }}
        value={typeof value === 'string' ? value : undefined}
        onChange={(choice) => onChoose({ [name]: choice })}
      />
    );
  const selectFixed = (name: keyof typeof fixedChoices): ReactNode =>
    select(name, fixedChoices[name][0], Object.entries(fixedChoices[name][1]));
  const check = (name: Name, label: string): ReactNode =>
    has.has(name) && (
      <Check label={label} checked={options[name] === true} onChange={(on) => onChoose({ [name]: on })} />
    );

  return (
    <div className="row reading-options" role="group" aria-label="How to read the file">
      {view &&
        view.sheets.length > 1 &&
        select(
          'sheet',
          'Sheet',
          view.sheets.map((sheet) => [sheet, sheet]),
          own.sheet ?? view.sheet,
        )}
      {selectFixed('layout')}
      {view && has.has('block') && (
        <TextOption
          label="Block"
          placeholder="B2:F6"
          value={options.block ?? ''}
          suggestions={(outcome.choices ?? []).flatMap((choice) => choice.options.block ?? [])}
          onChange={(block) => onChoose({ block: block || undefined })}
        />
      )}
      {BALLOTS.some((name) => has.has(name)) && (
        <>
          <TextOption
            label="Columns"
            placeholder="B:F"
            suggestions={[]}
            value={options[ballots] ?? ''}
            onChange={(text) => onChoose({ [ballots]: text || undefined })}
          />
          <Select
            label="Cells hold"
            value={ballots}
            choices={[
              ['ranks', 'Ranks, 1 is best'],
              ['ratings', 'Ratings, highest is best'],
              ['choices', 'Names, best first'],
            ]}
            onChange={(other) =>
              onChoose({ [other]: options[ballots] ?? `A:${view?.columns.at(-1)?.letter}` })
            }
          />
        </>
      )}
      {select('labels', 'Labels', columns)}
      {select('from', options.layout === 'matches' ? 'Home' : 'From', columns)}
      {select('to', options.layout === 'matches' ? 'Away' : 'To', columns)}
      {view && has.has('weight') ? (
        <Select
          label={options.layout === 'ballots' ? 'Voters' : 'Weight'}
          value={options.weighted === false ? '' : options.weight}
          choices={[['', 'Each row counts 1'], ...columns]}
          onChange={(weight) => onChoose({ weight: weight || undefined, weighted: weight !== '' })}
        />
      ) : (
        check('weighted', 'Use the weights')
      )}
      {has.has('scores') && (
        <>
          <Select
            label="Score"
            value={scores.at(0)}
            choices={columns}
            onChange={(first) => onChoose({ scores: [first, ...scores.slice(1)] })}
          />
          {scores.length > 0 && (
            <Select
              label="Away score"
              value={scores.at(1) ?? ''}
              choices={[['', 'In the same cell'], ...columns]}
              onChange={(second) => onChoose({ scores: [scores[0], second].filter(Boolean) })}
            />
          )}
        </>
      )}
      {selectFixed('count')}
      {selectFixed('unranked')}
      {view && has.has('where') && (
        <RowFilter
          view={view}
          columns={columns}
          where={where}
          onChange={(next) => onChoose({ where: next })}
        />
      )}
      {selectFixed('decimalMark')}
      {selectFixed('delimiter')}
      {selectFixed('encoding')}
      {check('header', 'Header row')}
      {check('keepAll', 'Keep all items')}
      {check('transpose', 'Transpose')}
      {children}
    </div>
  );
}
