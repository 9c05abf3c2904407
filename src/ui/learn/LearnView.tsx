import type { ReactNode } from 'react';
import type { Table } from '../../core/table';
import { shownPage } from '../../state/app/lessons/slide';
import { useAppState } from '../hooks';
import { Contents } from './Contents';
import { Slide } from './Slide';

export function LearnView({ table }: { table: Table }): ReactNode {
  const page = useAppState(shownPage);
  return page ? <Slide page={page} table={table} /> : <Contents />;
}
