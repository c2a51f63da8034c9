import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { restoreSettings } from '#core/analysis/restore-settings.ts';
import type { InputOf } from '#main/api/methods.ts';
import type { RunSummary } from '#main/api/types.ts';
import { api, ApiError } from '../api/client.ts';
import { connectionError, onChange, progress } from '../api/events.ts';
import { nameAmong } from '#core/analysis/run-names.ts';

export type RunEdit = InputOf<'runs.edit'>['edit'];

export const isActive = ({ status }: RunSummary) => status === 'queued' || status === 'running';

/** The library's runs, kept current. Rows are plain objects, replaced when they change. */
export const useRunsStore = defineStore('runs', () => {
  const byId = shallowRef<ReadonlyMap<string, RunSummary>>(new Map());
  const loaded = shallowRef(false);
  const listError = shallowRef<ApiError>();
  let revision: number | undefined;
  let refreshing = Promise.resolve();

  async function fetchChanges(): Promise<void> {
    try {
      const changes = await api('runs.list', { since: revision });
      if (changes.complete || changes.runs.length > 0) {
        const next = new Map(changes.complete ? [] : byId.value);
        for (const run of changes.runs) {
          restoreSettings(run.parameters);
          next.set(run.id, run);
        }
        byId.value = next;
      }
      revision = changes.revision;
      listError.value = undefined;
      loaded.value = true;
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      listError.value = error;
    }
  }

  const refresh = () => (refreshing = refreshing.then(fetchChanges, fetchChanges));

  /** Resolves once the list shows what the call did. */
  async function shown<Output>(call: Promise<Output>): Promise<Output> {
    const output = await call;
    await refresh();
    return output;
  }

  const newestFirst = computed(() =>
    [...byId.value.values()].sort((a, b) => b.createdAt - a.createdAt || b.colourIndex - a.colourIndex),
  );
  const runs = computed(() => newestFirst.value.filter((run) => run.trashedAt === null));
  const naming = computed(() => nameAmong(runs.value.filter(({ group }) => group === null)));

  void refresh();
  onChange('runs', refresh);

  return {
    byId,
    runs,
    trashed: computed(() => newestFirst.value.filter((run) => run.trashedAt !== null)),
    active: computed(() => runs.value.filter(isActive)),
    /** A run's name, with what sets it apart from any others of that name. */
    shownName: (run: RunSummary) => naming.value(run),
    loaded,
    /** The library will not open, or the main process is gone. */
    error: computed(() => listError.value ?? connectionError.value),
    progress: computed(() => progress.value),
    refresh,
    launch: (scenarios: unknown[]) => shown(api('runs.launch', { scenarios })),
    cancel: (ids: string[]) => shown(api('runs.cancel', { ids })),
    resume: (ids: string[]) => shown(api('runs.resume', { ids })),
    /** A new run with this many realizations in all. */
    extend: (id: string, realizations: number) => shown(api('runs.extend', { id, realizations })),
    edit: (ids: string[], edit: RunEdit) => shown(api('runs.edit', { ids, edit })),
    trash: (ids: string[]) => shown(api('runs.trash', { ids })),
    restore: (ids: string[]) => shown(api('runs.restore', { ids })),
    emptyTrash: () => shown(api('runs.emptyTrash')),
    exportRuns: async (ids: string[]) => new Blob([await api('runs.export', { ids })]),
    importRuns: (file: Blob) => shown(api('runs.import', file)),
  };
});
