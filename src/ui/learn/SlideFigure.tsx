import '../solve/solve.css';
import './figures/figures.css';
import type { ReactNode } from 'react';
import type { Table } from '../../core/table';
import type { Figure } from '../../state/app/lessons/lesson';
import { RulePanel } from '../rule/RuleParts';
import { Board } from '../solve/Board';
import { Landscapes, Restarts, Scores } from './figures/charts';
import { Gains } from './figures/Gains';
import { Bounds, Fence, Merge, Merges, Race } from './figures/lab';
import { Fractional, Pair, RunPicture } from './figures/pictures';
import { Ballots, Hits, Orders, Starts } from './figures/tables';
import { Tree } from './figures/Tree';

export function SlideFigure({ figure, table }: { figure: Figure; table: Table }): ReactNode {
  switch (figure.kind) {
    case 'picture':
      return <RunPicture {...figure} />;
    case 'pair':
      return <Pair />;
    case 'fractional':
      return <Fractional />;
    case 'board':
      return <Board table={table} bare />;
    case 'gains':
      return <Gains {...figure} table={table} />;
    case 'scores':
      return <Scores {...figure} />;
    case 'restarts':
      return <Restarts {...figure} />;
    case 'landscape':
      return <Landscapes {...figure} table={table} />;
    case 'ballots':
      return <Ballots table={table} />;
    case 'orders':
      return <Orders {...figure} table={table} />;
    case 'hits':
      return <Hits {...figure} />;
    case 'starts':
      return <Starts table={table} />;
    case 'tree':
      return <Tree {...figure} table={table} />;
    case 'rule':
      return (
        <>
          <RulePanel bare />
          <Scores axis="log" />
        </>
      );
    case 'bounds':
      return <Bounds />;
    case 'fence':
      return <Fence table={table} />;
    case 'race':
      return <Race />;
    case 'merge':
      return <Merge {...figure} table={table} />;
    case 'merges':
      return <Merges table={table} />;
  }
}
