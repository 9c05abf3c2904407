import './contents.css';
import type { ReactNode } from 'react';
import { lessons } from '../../state/app/lessons/catalogue';
import { LessonLink } from './LessonLink';

export function Contents(): ReactNode {
  return (
    <div className="stack lessons">
      <div>
        <h2>Lessons</h2>
        <p className="muted">
          Each is a few slides, made of the live pictures. A presenter’s clicker (PageDown, PageUp) walks
          through them, and every slide has its own link.
        </p>
      </div>
      <ol>
        {lessons.map((lesson, index) => (
          <li key={lesson.id} className="card stack">
            <span className="muted small">Lesson {index + 1}</span>
            <h3>
              <LessonLink to={{ lesson, number: 1 }}>{lesson.title}</LessonLink>
            </h3>
            <p className="muted small">{lesson.summary}</p>
            <ol className="lesson-pages">
              {lesson.pages.map(({ title }, page) => (
                <li key={title}>
                  <LessonLink to={{ lesson, number: page + 1 }}>{title}</LessonLink>
                </li>
              ))}
            </ol>
          </li>
        ))}
      </ol>
    </div>
  );
}
