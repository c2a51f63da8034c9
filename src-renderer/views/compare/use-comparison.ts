import { computed, inject, type InjectionKey, provide, reactive, shallowRef, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { RunSummary } from '#main/api/types.ts';
import { useResults } from '#renderer/stores/results.ts';
import { useRunsStore } from '#renderer/stores/runs.ts';
import { useSetting } from '#renderer/stores/settings.ts';
import { describeRuns, findBaseline } from './charts/curves.ts';
import { NAMED_VIEWS, readView } from './view-state.ts';

/** Keeps the old list while the new one has the same members, so that other runs' news redraws nothing. */
function stableList<Item>(make: () => Item[]) {
  return computed((old?: Item[]) => {
    const items = make();
    return old?.length === items.length && old.every((item, k) => item === items[k]) ? old : items;
  });
}

/** The runs that the address names, or those compared last if it names none. */
function useComparedIds() {
  const [route, router] = [useRoute(), useRouter()];
  const last = useSetting<string[]>('compare.runs', []);
  const named = () => {
    const { runs } = route.query;
    const ids = [runs].flat().flatMap((list) => list?.split(',') ?? []);
    return route.path === '/compare' && runs !== undefined ? [...new Set(ids.filter(Boolean))] : undefined;
  };
  watch(named, (ids) => ids && (last.value = ids), { immediate: true });
  const show = (ids: string[]) => router.replace({ path: '/compare', query: { runs: ids.join(',') } });
  return { ids: stableList(() => [...last.value]), show };
}

function createComparison() {
  const store = useRunsStore();
  const { ids, show } = useComparedIds();
  const view = useSetting('compare.view', readView({}));
  view.value = readView(view.value);
  const route = useRoute();
  watch(
    () => NAMED_VIEWS.get(route.query.view),
    (named) => {
      if (!named) return;
      view.value = readView(structuredClone(named));
      void show(ids.value);
    },
    { immediate: true },
  );
  const summaries = stableList(() =>
    ids.value.map((id) => store.byId.get(id)).filter((run): run is RunSummary => run !== undefined),
  );
  const runs = computed(() => describeRuns(summaries.value, view.value.legend, view.value.colorBy));
  const { results, errors, loading } = useResults(ids);

  // What was hidden or marked among other runs must not come back as a surprise.
  watch(
    ids,
    (present) => {
      const isPresent = (key: string) => present.includes(key.split('/')[0]);
      if (!view.value.hidden.every(isPresent)) view.value.hidden = view.value.hidden.filter(isPresent);
      if (!isPresent(view.value.baseline)) view.value.baseline = '';
    },
    { immediate: true },
  );

  function setShown(keys: string[], shown: boolean) {
    const others = view.value.hidden.filter((key) => !keys.includes(key));
    view.value.hidden = shown ? others : [...others, ...keys];
  }

  return reactive({
    ids,
    runs,
    results,
    errors,
    loading,
    view,
    baseline: computed(() => findBaseline(runs.value, view.value.baseline)),
    missing: computed(() => (store.loaded ? ids.value.filter((id) => !store.byId.has(id)) : [])),
    /** The legend labels to bring forward, while the pointer rests on their entry. */
    highlighted: shallowRef<string[]>(),
    show,
    setShown,
  });
}

const KEY: InjectionKey<ReturnType<typeof createComparison>> = Symbol('comparison');

export function provideComparison() {
  const comparison = createComparison();
  provide(KEY, comparison);
  return comparison;
}

export function useComparison() {
  const comparison = inject(KEY);
  if (!comparison) throw new Error('useComparison needs a CompareView above it');
  return comparison;
}
