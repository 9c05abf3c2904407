import './learn.css';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { lessonOf } from '../../state/app/lessons/catalogue';
import { pageTextOf } from '../../state/app/lessons/facts';
import { lessonCommands } from '../../state/features/lessons/pages';
import { CommandButton } from '../controls/CommandButton';
import { useAppState } from '../hooks';

export function LessonBar(): ReactNode {
  const { lesson, page, text } = useAppState((state) => ({
    lesson: lessonOf(state.params.lesson),
    page: state.params.page,
    text: pageTextOf(state)?.text,
  }));
  if (!lesson) return null;
  return (
    <section className="card lesson-bar" aria-label="Lesson">
      <div>
        <p className="muted small">
          {lesson.title} · {page}/{lesson.pages.length}
        </p>
        <h2>{lesson.pages[page - 1].title}</h2>
      </div>
      <p className="lesson-text" aria-live="polite" aria-busy={!text} data-testid="lesson-text">
        {text ?? <span className="muted">Working out the numbers…</span>}
      </p>
      <div className="row">
        <CommandButton command={lessonCommands.previousPage} icon={<ChevronLeft />} labelled />
        <CommandButton
          command={lessonCommands.nextPage}
          icon={<ChevronRight />}
          labelled
          className="primary"
        />
      </div>
    </section>
  );
}
