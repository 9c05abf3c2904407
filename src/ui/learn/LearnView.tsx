import './learn.css';
import type { ReactNode } from 'react';
import { lessons } from '../../state/app/lessons/catalogue';
import type { Lesson } from '../../state/app/lessons/lesson';
import { openPage, placeOfPage } from '../../state/features/lessons/pages';
import { queryTo } from '../../state/store/navigation';
import { useParams } from '../hooks';
import { PageLink } from '../shell/PageLink';

function LessonLink({
  lesson,
  page,
  children,
}: {
  lesson: Lesson;
  page: number;
  children: string;
}): ReactNode {
  return (
    <PageLink query={queryTo(placeOfPage(lesson, page, useParams()))} onOpen={() => openPage(lesson, page)}>
      {children}
    </PageLink>
  );
}

export function LearnView(): ReactNode {
  return (
    <div className="stack lessons">
      <div>
        <h2>Lessons</h2>
        <p className="muted">
          Each takes a few minutes and drives the real views. A presenter’s clicker (PageDown, PageUp) turns
          the pages, and every page has its own link.
        </p>
      </div>
      <ol>
        {lessons.map((lesson, index) => (
          <li key={lesson.id} className="card stack">
            <span className="muted small">Lesson {index + 1}</span>
            <h3>
              <LessonLink lesson={lesson} page={1}>
                {lesson.title}
              </LessonLink>
            </h3>
            <p className="muted small">{lesson.summary}</p>
            <ol className="lesson-pages">
              {lesson.pages.map(({ title }, page) => (
                <li key={title}>
                  <LessonLink lesson={lesson} page={page + 1}>
                    {title}
                  </LessonLink>
                </li>
              ))}
            </ol>
          </li>
        ))}
      </ol>
    </div>
  );
}
