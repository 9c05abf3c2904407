import { InputError } from '../../core/inputError';
import { KIT, pageFile, rulePart } from '../../formats/stored/pageFile';
import { fromRuleFragment } from '../../formats/stored/ruleFragment';
import { fileName } from '../features/export/fileName';
import { econDatOf } from '../features/import/economy';
import { tableWorkers } from '../features/import/workers';
import { textOf } from '../features/rule/draft';
import { forOthers, queryOf } from '../playback/address';
import { usesRule } from '../playback/rule';
import { store } from '../store/store';
import { loadFeatures } from './features';

async function siteFile(path: string): Promise<Uint8Array<ArrayBuffer>> {
  const response = await fetch(path).catch(() => undefined);
  // Some hosts answer for a missing file with the front page.
  if (response?.ok && !response.headers.get('Content-Type')?.includes('html'))
    return new Uint8Array(await response.arrayBuffer());
  throw new InputError(
    import.meta.env.DEV && path === KIT
      ? 'Only the built site can save itself. Run “npm start”.'
      : `The site’s file ${path} did not load. Check the connection, reload the page, and try again.`,
  );
}

/** The whole page as one HTML file, which opens on the table, the rule and the state on show. */
export async function savedPage(): Promise<{ name: string; content: Blob }> {
  const hasRule = usesRule(store.getState().params);
  if (hasRule) await loadFeatures(['rule']);
  const state = forOthers(store.getState());
  const { data } = state.params;
  const own = state.ownTables[data];
  const table = own && (await tableWorkers.ask('toFragment', own));
  const rule = hasRule ? rulePart(textOf(state)) : undefined;
  // What the file would refuse to open is refused now.
  if (rule) fromRuleFragment(rule);

  // The user may have brought econ.dat to a site that lacks it.
  const econDat = econDatOf(state);
  const html = await pageFile(
    async (path) => (path === 'econ.dat' && econDat ? new TextEncoder().encode(econDat) : siteFile(path)),
    { query: queryOf(state), table, rule },
    econDat ? ['econ.dat'] : [],
  );
  const name = fileName([state.table?.title ?? '', 'econ order'], 'html');
  return { name, content: new Blob([html], { type: 'text/html' }) };
}
