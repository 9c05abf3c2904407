import type { AnchorHTMLAttributes, ReactNode } from 'react';
import { openPage, placeOf, type Address } from '../../state/app/lessons/pages';
import { queryTo } from '../../state/store/navigation';
import { useParams } from '../hooks';
import { PageLink } from '../shell/PageLink';

export function LessonLink({
  to,
  ...rest
}: AnchorHTMLAttributes<HTMLAnchorElement> & { to: Address }): ReactNode {
  return <PageLink {...rest} query={queryTo(placeOf(to, useParams()))} onOpen={() => openPage(to)} />;
}
