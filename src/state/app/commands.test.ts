import { expect, test, vi } from 'vitest';
import { solveCommands } from '../features/solve/commands';
import { store } from '../store/store';
import { commandsOf } from './commands';
import { featureNames, loadFeatures } from './features';

test('a key that works on the whole page means nothing else in any view', async () => {
  vi.stubGlobal('addEventListener', vi.fn());
  await loadFeatures(featureNames);
  const all = commandsOf(store.getState());
  expect(new Set(all.map(({ group }) => group))).toContain(solveCommands.undo.group);
  for (const { keys, label } of all.filter(({ enabled }) => !enabled))
    expect(
      all.filter((other) => other.keys.some((key) => keys.includes(key))).map((other) => other.label),
    ).toEqual([label]);
});
