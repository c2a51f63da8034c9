import { defineStore } from 'pinia';
import { shallowRef, watchEffect } from 'vue';
import { standingOf, studyPace, type StudyPace } from '#core/study/progress.ts';
import type { StudySummary } from '#main/api/types.ts';
import { api } from '../api/client.ts';
import { onChange } from '../api/events.ts';
import { isActive, useRunsStore } from './runs.ts';

export interface StudyProgress extends StudyPace {
  done: number;
  /** The ids of the runs that are queued or running. */
  active: string[];
  /** Why a run failed, if one did. */
  error?: string;
}

/** The library's studies, newest first, kept current. */
export const useStudiesStore = defineStore('studies', () => {
  const runs = useRunsStore();
  const studies = shallowRef<StudySummary[]>();

  /** A library that will not open has its own banner, so a failure here only leaves the list as it was. */
  async function refresh(): Promise<void> {
    studies.value = await api('studies.list').catch(() => studies.value);
  }

  /** Also resumes: only what the library lacks is computed. */
  async function start(sweep: unknown): Promise<string> {
    const id = await api('studies.start', { sweep });
    await Promise.all([refresh(), runs.refresh()]);
    return id;
  }

  async function remove(id: string): Promise<void> {
    await api('studies.remove', { id });
    await refresh();
  }

  async function rename(id: string, name: string): Promise<void> {
    await api('studies.rename', { id, name });
    await Promise.all([refresh(), runs.refresh()]);
  }

  function liveRun(id: string) {
    const run = runs.byId.get(id);
    return run?.trashedAt === null ? run : undefined;
  }

  const standings = ({ runIds, runSeconds }: StudySummary) =>
    runIds.map((id, k) => standingOf(runSeconds[k], liveRun(id), runs.progress.get(id)));

  /** When each study was first seen computing. Time spent waiting in the queue says nothing of its pace. */
  const watches = new Map<string, { sinceMs: number; expectedLeftS: number }>();
  watchEffect(() => {
    for (const study of studies.value ?? []) {
      const isComputing = study.runIds.some((id) => liveRun(id)?.status === 'running');
      if (isComputing && !watches.has(study.id)) {
        const { expectedLeftS } = studyPace(standings(study));
        watches.set(study.id, { sinceMs: performance.now(), expectedLeftS });
      } else if (!standings(study).some(({ isUnderWay }) => isUnderWay)) watches.delete(study.id);
    }
  });

  function progressOf(study: StudySummary): StudyProgress {
    const listed = study.runIds.flatMap((id) => liveRun(id) ?? []);
    const failed = listed.find(({ status }) => status === 'failed');
    const watch = watches.get(study.id);
    const watched = watch && { ...watch, elapsedS: (performance.now() - watch.sinceMs) / 1000 };
    return {
      ...studyPace(standings(study), watched),
      done: listed.filter(({ status }) => status === 'done').length,
      active: listed.filter(isActive).map(({ id }) => id),
      error: failed && `${failed.name}: ${failed.error}`,
    };
  }

  onChange('studies', refresh);
  void refresh();
  return { studies, start, rename, remove, progressOf };
});
