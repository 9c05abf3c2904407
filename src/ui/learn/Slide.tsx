import './slide.css';
import type { ReactNode } from 'react';
import type { Table } from '../../core/table';
import type { Page } from '../../state/app/lessons/lesson';
import { Guard } from '../shell/Guard';
import { SlideFigure } from './SlideFigure';
import { SlideBar } from './SlideBar';
import { Controls, Readouts } from './SlideParts';
import { SlideText } from './SlideText';

/** One point: a few words, one figure, and only the parts that the words speak of. */
export function Slide({ page, table }: { page: Page; table: Table }): ReactNode {
  const { title, figure, parts = [] } = page;
  return (
    <section className="slide" aria-label="Lesson" data-figure={figure.kind}>
      <h2 key={title}>{title}</h2>
      <SlideText page={page} />
      <Readouts parts={parts} />
      <div className="stack slide-figure" key={figure.kind} data-testid="figure">
        <Guard retryOn={page}>
          <SlideFigure figure={figure} table={table} />
        </Guard>
      </div>
      <Controls parts={parts} />
      <SlideBar page={page} />
    </section>
  );
}
