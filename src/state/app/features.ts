import type { Params, View } from '../link/params';
import type { Feature } from '../store/feature';
import { reportFault } from '../store/notices';
import { defineSlice, store, type State } from '../store/store';

const loaders = {
  lessons: () => import('./lessons/start'),
  compare: () => import('../features/compare/start'),
  solve: () => import('../features/solve/start'),
  lab: () => import('../features/lab/start'),
  rule: () => import('../features/rule/start'),
} satisfies Record<string, () => Promise<{ feature: Feature }>>;

type FeatureName = keyof typeof loaders;
export const featureNames = Object.keys(loaders) as FeatureName[];

/** Lessons are made of the other views' parts. */
export const featuresOfView: Record<View, readonly FeatureName[]> = {
  watch: [],
  compare: ['compare'],
  solve: ['solve'],
  lab: ['lab'],
  learn: ['compare', 'solve', 'lab', 'lessons'],
};

const started = defineSlice<Partial<Record<FeatureName, Feature>>>({});

export const startedFeatures = (state: State): Feature[] =>
  featureNames.flatMap((name) => started.of(state)[name] ?? []);

/** Loads features, and starts those that have not been started. */
export async function loadFeatures(names: readonly FeatureName[]): Promise<void> {
  const modules = await Promise.all(names.map((name) => loaders[name]()));
  for (const [index, { feature }] of modules.entries()) {
    if (started.of(store.getState())[names[index]]) continue;
    started.set({ [names[index]]: feature });
    feature.start();
  }
}

/** Loads what a link needs. If that fails the page says so, and shows what it can. */
export async function loadFeaturesFor({ view, prove, find }: Params): Promise<void> {
  // A proof or a search goes on behind any view. A view that is missing its own code says so itself.
  const behind = (prove || find) && view !== 'lab';
  await loadFeatures([...featuresOfView[view], ...(behind ? (['lab'] as const) : [])]).catch(
    (error: unknown) => {
      if (behind) reportFault('feature', 'The Lab could not be loaded.', error);
    },
  );
}
