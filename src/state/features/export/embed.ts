import { stageOf } from '../../store/navigation';
import { forOthers, linkOf } from '../../playback/address';
import type { State } from '../../store/store';

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escaped = (text: string): string => text.replace(/[&<>"]/g, (mark) => entities[mark]);

/** HTML that shows this state on another page, without the site's header. */
export function embedSnippet(state: State, page?: string): string {
  const link = linkOf(
    forOthers({ ...state, params: { ...state.params, embed: true, present: false } }),
    page,
  );
  const title = `Econ Order: ${state.table?.title}`;
  // Only Watch has a compact form.
  const height = stageOf(state) === 'watch' ? 640 : 720;
  return `<iframe src="${escaped(link)}" title="${escaped(title)}" width="100%" height="${height}" style="border: 0" loading="lazy"></iframe>`;
}
