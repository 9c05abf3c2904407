import { ChevronLeft, ChevronRight, LayoutGrid, Presentation, Share2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { capitalised } from '../../core/words';
import { pageCommands } from '../../state/app/commands';
import { lessons } from '../../state/app/lessons/catalogue';
import type { Page } from '../../state/app/lessons/lesson';
import { lessonCommands } from '../../state/app/lessons/pages';
import { showView } from '../../state/app/views';
import { queryOf } from '../../state/playback/address';
import type { View } from '../../state/link/params';
import { leaveFor, showDialog } from '../../state/store/navigation';
import { CommandButton } from '../controls/CommandButton';
import { useAppState, useParams } from '../hooks';
import { PageLink } from '../shell/PageLink';
import { LessonLink } from './LessonLink';

/** Leaves the lesson for a view, at the same state. */
function ViewLink({
  view,
  children,
  ...rest
}: {
  view: View;
  children: ReactNode;
  className: string;
  'aria-label'?: string;
}): ReactNode {
  const query = useAppState((state) => queryOf({ ...state, params: leaveFor(view, state) }));
  return (
    <PageLink {...rest} query={query} onOpen={() => showView(view)}>
      {children}
    </PageLink>
  );
}

/** A slide that is presented has no header, so these stand in for it. */
function PresenterTools(): ReactNode {
  return (
    <span className="presenter-tools">
      <button
        type="button"
        className="button icon quiet"
        aria-label="Share"
        title="Share"
        aria-haspopup="dialog"
        onClick={() => showDialog('share')}
      >
        <Share2 />
      </button>
      <CommandButton command={pageCommands.present} icon={<Presentation />} className="quiet" pressed />
    </span>
  );
}

export function SlideBar({ page }: { page: Page }): ReactNode {
  const params = useParams();
  const lesson = lessons.find(({ id }) => id === params.lesson);
  if (!lesson) return null;
  return (
    <nav className="slide-bar" aria-label="Slides">
      <ViewLink view="learn" className="slide-lesson" aria-label={`${lesson.title}: all lessons`}>
        <LayoutGrid />
        <span className="clipped">{lesson.title}</span>
      </ViewLink>
      <span className="slide-dots">
        {lesson.pages.map(({ title }, i) => (
          <LessonLink
            key={title}
            to={{ lesson, number: i + 1 }}
            aria-label={title}
            title={title}
            aria-current={i + 1 === params.page ? 'page' : undefined}
          />
        ))}
      </span>
      <ViewLink view={page.view} className="slide-open">
        Open this in {page.view === 'lab' && 'the '}
        {capitalised(page.view)}
      </ViewLink>
      {params.present && <PresenterTools />}
      <CommandButton command={lessonCommands.back} icon={<ChevronLeft />} />
      <CommandButton command={lessonCommands.next} icon={<ChevronRight />} labelled className="primary" />
    </nav>
  );
}
