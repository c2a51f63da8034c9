import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Scenario } from '#core/scenario/schema.ts';
import type { RunStatus, RunSummary } from '#main/api/types.ts';
import { searchRuns } from '#renderer/components/runs/search.ts';
import { useRunsStore } from '#renderer/stores/runs.ts';
import { useSetting } from '#renderer/stores/settings.ts';
import { columnsOf, DEFAULT_COLUMNS, NAME_COLUMN, usefulKeys, withWidth } from './columns.ts';
import { type Filter, filterRuns, groupRows, type Sort, sortRuns, testOf } from './rows.ts';

export type EditableField = 'name' | 'tags' | 'notes';

type Dialog =
  { kind: 'edit' | 'extend'; runs: RunSummary[] } | { kind: 'cluster'; name: string; scenarios: Scenario[] };

/** What the library's table shows and what is selected in it. Searches and filters last until the app closes. */
export const useLibraryTable = defineStore('library-table', () => {
  const store = useRunsStore();
  const columnKeys = useSetting('library.columns', [...DEFAULT_COLUMNS]);
  const widths = useSetting<Record<string, number | undefined>>('library.widths', {});
  const sort = useSetting<Sort>('library.sort', { key: 'createdAt', descending: true });
  const grouped = useSetting('library.grouped', true);
  const keptSelection = useSetting<string[]>('library.selection', []);

  const inTrash = ref(false);
  const query = ref('');
  const status = ref<RunStatus | ''>('');
  const tag = ref('');
  const filters = ref<Filter[]>([]);
  /** The groups that the user has opened or, while a search opens them all, closed. */
  const toggled = shallowRef<ReadonlySet<string>>(new Set());
  const selectedIds = shallowRef<ReadonlySet<string>>(new Set(keptSelection.value));

  const all = computed(() => (inTrash.value ? store.trashed : store.runs));
  const sorted = computed(() => sortRuns(all.value, sort.value));
  const quickFilters = computed((): Filter[] => [
    { key: 'status', operator: 'is', value: status.value },
    { key: 'tags', operator: 'is', value: tag.value },
  ]);
  const isNarrowed = computed(
    () => query.value.trim() !== '' || [...quickFilters.value, ...filters.value].some(testOf),
  );
  const found = computed(() =>
    searchRuns(filterRuns(sorted.value, [...quickFilters.value, ...filters.value]), query.value),
  );
  const rows = computed(() =>
    groupRows(found.value, grouped.value, (group) => toggled.value.has(group) !== isNarrowed.value),
  );
  watch(isNarrowed, () => (toggled.value = new Set()), { flush: 'sync' });

  /** In the table's order, whether or not a filter hides them. */
  const selected = computed(() => sorted.value.filter(({ id }) => selectedIds.value.has(id)));

  function select(runs: RunSummary[], on = true) {
    const next = new Set([...selectedIds.value].filter((id) => store.byId.has(id)));
    for (const { id } of runs) next[on ? 'add' : 'delete'](id);
    selectedIds.value = next;
    keptSelection.value = [...next];
  }

  function toggleGroup(name: string) {
    const next = new Set(toggled.value);
    if (!next.delete(name)) next.add(name);
    toggled.value = next;
  }

  function resetColumns() {
    columnKeys.value = [...DEFAULT_COLUMNS];
    widths.value = {};
  }

  function clearFilters() {
    query.value = status.value = tag.value = '';
    filters.value = [];
  }

  return {
    columnKeys,
    columns: computed(() =>
      [NAME_COLUMN, ...columnsOf(usefulKeys(columnKeys.value, all.value))].map((column) =>
        withWidth(column, widths.value[column.key]),
      ),
    ),
    /** Without a width, the column gets its own again. */
    resizeColumn: (key: string, width?: number) => void (widths.value[key] = width),
    resetColumns,
    sort,
    grouped,
    inTrash,
    query,
    status,
    tag,
    filters,
    isNarrowed,
    all,
    found,
    rows,
    selected,
    /** The cell that is being typed in. */
    editing: shallowRef<{ id: string; field: EditableField }>(),
    dialog: shallowRef<Dialog>(),
    countSelected: (runs: RunSummary[]) => runs.filter(({ id }) => selectedIds.value.has(id)).length,
    select,
    toggleGroup,
    clearFilters,
  };
});
