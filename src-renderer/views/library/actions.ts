import {
  ChartLine,
  Copy,
  Dices,
  FileJson,
  ListPlus,
  Package,
  Pencil,
  Play,
  Server,
  Trash2,
  Undo2,
  X,
} from '@lucide/vue';
import { useRouter } from 'vue-router';
import { LIMITS } from '#core/scenario/limits.ts';
import { messageOf } from '#core/base/errors.ts';
import type { ImportReport, RunSummary } from '#main/api/types.ts';
import { api } from '#renderer/api/client.ts';
import { canResume } from '#renderer/components/runs/run-status.ts';
import type { MenuItem } from '#renderer/components/ui/index.ts';
import { download } from '#renderer/lib/download.ts';
import { formatCount } from '#core/units/format.ts';
import { saveScenario } from '#renderer/lib/save-scenario.ts';
import { toast, toastError } from '#renderer/lib/toasts.ts';
import { isActive, useRunsStore } from '#renderer/stores/runs.ts';
import { useLibraryTable } from './use-library.ts';

export const idsOf = (runs: RunSummary[]) => runs.map(({ id }) => id);

const nameOf = (runs: RunSummary[]) =>
  runs.length === 1 ? `“${runs[0].name}”` : formatCount(runs.length, 'run');

const fileStemOf = (runs: RunSummary[]) => (runs.length === 1 ? runs[0].name : `PhaseUp ${runs.length} runs`);

export function splitTags(text: string): string[] {
  return [...new Set(text.split(',').map((tag) => tag.trim()))].filter(Boolean);
}

export function describeImport({ added, restored, skipped }: ImportReport): string {
  const parts = [
    `Imported ${formatCount(added.length, 'run')}`,
    restored.length > 0 && `${restored.length} restored from the trash`,
    skipped.length > 0 && `${skipped.length} already in the library`,
  ];
  return `${parts.filter(Boolean).join('; ')}.`;
}

export async function importFiles(files: Iterable<File>): Promise<void> {
  const store = useRunsStore();
  for (const file of [...files]) {
    try {
      toast(describeImport(await store.importRuns(file)));
    } catch (error) {
      toastError(`${file.name} was not imported: ${messageOf(error)}`);
    }
  }
}

/** What can be done with runs, whether from a row's menu, the selection's bar or a key. */
export function useRunActions() {
  const [store, table, router] = [useRunsStore(), useLibraryTable(), useRouter()];

  const compare = (runs: RunSummary[]) =>
    router.push({ path: '/compare', query: { runs: idsOf(runs).join(',') } });

  async function trash(runs: RunSummary[]) {
    await store.trash(idsOf(runs));
    table.select(runs, false);
    toast(`Moved ${nameOf(runs)} to the trash.`, { label: 'Undo', run: () => store.restore(idsOf(runs)) });
  }

  async function restore(runs: RunSummary[]) {
    await store.restore(idsOf(runs));
    table.select(runs, false);
    toast(`Restored ${nameOf(runs)}.`);
  }

  async function exportRuns(runs: RunSummary[]) {
    download(await store.exportRuns(idsOf(runs)), `${fileStemOf(runs)}.phaseup`);
  }

  async function exportForCluster(runs: RunSummary[]) {
    const scenarios = await Promise.all(runs.map(({ id }) => api('runs.scenario', { id })));
    table.dialog = { kind: 'cluster', name: fileStemOf(runs), scenarios };
  }

  function rarerItemsFor(runs: RunSummary[]): MenuItem[] {
    const [run] = runs;
    const disabled = runs.length > LIMITS.sweepPoints;
    const cluster = {
      label: 'Export for a cluster…',
      icon: Server,
      disabled,
      run: () => exportForCluster(runs),
    };
    if (runs.length > 1) return [cluster];
    const clone = (query: object) => router.push({ path: '/new', query: { from: run.id, ...query } });
    return [
      { label: 'Clone with the same seed', icon: Copy, separated: true, run: () => clone({}) },
      { label: 'Clone with a new seed', icon: Dices, run: () => clone({ seed: 'new' }) },
      {
        label: 'Add realizations…',
        icon: ListPlus,
        disabled: run.status !== 'done',
        run: () => (table.dialog = { kind: 'extend', runs: [run] }),
      },
      { label: 'Save scenario as JSON', icon: FileJson, run: () => saveScenario(run) },
      cluster,
    ];
  }

  /** The everyday ones; with `inFull`, the rarer ones among them. */
  function itemsFor(runs: RunSummary[], inFull = false): MenuItem[] {
    if (table.inTrash) return [{ label: 'Restore', icon: Undo2, run: () => restore(runs) }];
    const [active, stopped] = [runs.filter(isActive), runs.filter(canResume)];
    return [
      { label: 'Compare', icon: ChartLine, run: () => compare(runs) },
      { label: 'Edit…', icon: Pencil, run: () => (table.dialog = { kind: 'edit', runs }) },
      ...(active.length ? [{ label: 'Cancel', icon: X, run: () => store.cancel(idsOf(active)) }] : []),
      ...(stopped.length ? [{ label: 'Resume', icon: Play, run: () => store.resume(idsOf(stopped)) }] : []),
      ...(inFull ? rarerItemsFor(runs) : []),
      { label: 'Export', icon: Package, run: () => exportRuns(runs) },
      { label: 'Delete', icon: Trash2, danger: true, separated: true, run: () => trash(runs) },
    ];
  }

  return { compare, trash, itemsFor, rarerItemsFor };
}
