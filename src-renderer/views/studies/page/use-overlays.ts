import { computed } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { StudySummary } from '#main/api/types.ts';
import type { MenuItem } from '#renderer/components/ui/index.ts';
import { formatCount } from '#core/units/format.ts';
import { formatDate } from '#renderer/lib/format-date.ts';
import { useStudiesStore } from '#renderer/stores/studies.ts';
import { KIND_VIEWS } from '../kinds.ts';

const shareChart = (study: StudySummary, other: StudySummary) =>
  study.parameters.some((parameter) => other.parameters.includes(parameter)) ||
  (study.kind === other.kind && KIND_VIEWS[study.kind].overlaysItsKind);

/** The studies drawn over this one, and a menu to choose them. They are kept in the address, so Back returns to them. */
export function useOverlays(study: () => StudySummary) {
  const [store, route, router] = [useStudiesStore(), useRoute(), useRouter()];
  const candidates = computed(
    () => store.studies?.filter((other) => other.id !== study().id && shareChart(study(), other)) ?? [],
  );
  const chosen = computed(() =>
    [...new Set(String(route.query.with ?? '').split(','))].flatMap(
      (id) => candidates.value.find((other) => other.id === id) ?? [],
    ),
  );

  function toggle(other: StudySummary) {
    const rest = chosen.value.filter((each) => each !== other);
    const next = rest.length < chosen.value.length ? rest : [...rest, other];
    return router.replace({ query: { with: next.map(({ id }) => id).join(',') || undefined } });
  }

  const items = computed((): MenuItem[] => {
    if (candidates.value.length === 0) {
      const help = 'Use Edit a copy, change the scenario, and run it.';
      return [{ label: 'No other study shares an axis with this one', help, disabled: true, run() {} }];
    }
    return candidates.value.map((other) => ({
      label: other.name,
      help: `${formatCount(other.runIds.length, 'run')}, ${formatDate(other.createdAt)}`,
      checked: chosen.value.includes(other),
      run: () => toggle(other),
    }));
  });
  return { chosen, items };
}
