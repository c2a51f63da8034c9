<script setup lang="ts">
import { ChevronUp, X } from '@lucide/vue';
import { computed, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { RunSummary } from '#main/api/types.ts';
import { UiButton, UiIconButton, UiPopover, UiProgress } from '../components/ui/index.ts';
import { formatCount } from '#core/units/format.ts';
import { toast, toastError } from '../lib/toasts.ts';
import { isActive, useRunsStore } from '../stores/runs.ts';
import ActivityList from './ActivityList.vue';
import { describeProgress } from './run-progress.ts';
import ShortcutsDialog from './ShortcutsDialog.vue';

const runs = useRunsStore();
const route = useRoute();
const router = useRouter();

const queue = computed(() =>
  runs.active.toReversed().sort((a, b) => Number(b.status === 'running') - Number(a.status === 'running')),
);
const current = computed(() => (runs.error ? undefined : queue.value.at(0)));
const progress = computed(() => current.value && runs.progress.get(current.value.id));

/** A study reports on its own runs, and a run that is on screen speaks for itself. */
function announce({ id, name, status, error, group }: RunSummary) {
  if (status === 'failed') toastError(`“${name}” failed. ${error}`);
  if (status !== 'done' || group !== null || route.fullPath.includes(id)) return;
  toast(`“${name}” has finished.`, { label: 'Show', run: () => router.push(`/compare?runs=${id}`) });
}

watch(queue, (_, before) => {
  for (const { id } of before) {
    const run = runs.byId.get(id);
    if (run && !isActive(run)) announce(run);
  }
});
</script>

<template>
  <footer class="status row small">
    <template v-if="current">
      <UiPopover label="Runs under way" side="top" align="start" :width="400">
        <template #trigger>
          <UiButton variant="ghost" small :icon="ChevronUp"
            >{{ formatCount(queue.length, 'run') }} under way</UiButton
          >
        </template>
        <ActivityList :queue />
      </UiPopover>
      <span class="truncate muted">{{ current.name }}</span>
      <UiProgress class="bar" :value="progress?.fraction ?? 0" label="Progress of the present run" />
      <span class="numeric muted left">{{ describeProgress(current, progress) }}</span>
      <UiIconButton :icon="X" label="Cancel the present run" small @click="runs.cancel([current.id])" />
    </template>
    <span v-else class="muted idle">
      {{
        runs.error
          ? 'Not connected to the library'
          : runs.loaded
            ? 'No runs under way'
            : 'Opening the library…'
      }}
    </span>
    <span class="spacer" />
    <ShortcutsDialog />
  </footer>
</template>

<style scoped>
.status {
  flex: none;
  height: 28px;
  padding: 0 8px;
  border-top: 1px solid var(--border);
  background: var(--surface);
  white-space: nowrap;
}
.idle {
  padding-left: 8px;
}
.bar {
  flex: 0 0 160px;
}
.left {
  flex: none;
  min-width: 96px;
}
</style>
