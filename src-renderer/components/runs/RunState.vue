<script setup lang="ts">
import { Play, X } from '@lucide/vue';
import { computed } from 'vue';
import type { RunSummary } from '#main/api/types.ts';
import { formatDuration } from '#core/units/format.ts';
import { isActive, useRunsStore } from '#renderer/stores/runs.ts';
import { UiIconButton, UiProgress } from '../ui/index.ts';
import { canResume, STATUSES } from './run-status.ts';

const { run } = defineProps<{ run: RunSummary; tabindex?: number }>();

const store = useRunsStore();
const progress = computed(() => (run.status === 'running' ? store.progress.get(run.id) : undefined));
const fraction = computed(
  () => progress.value?.fraction ?? run.realizationsDone / run.parameters.realizations,
);
const detail = computed(() => {
  if (progress.value) {
    const seconds = Math.ceil(progress.value.secondsLeft);
    return `${formatDuration(seconds < 90 ? seconds : 60 * Math.round(seconds / 60))} left`;
  }
  return run.status === 'done' || fraction.value < 0.01 ? '' : `${Math.floor(100 * fraction.value)}%`;
});
</script>

<template>
  <div class="row run-state">
    <UiProgress v-if="progress" class="spacer" :value="fraction" :label="`Progress of ${run.name}`" />
    <span v-else class="badge" :class="STATUSES[run.status].tone">{{ STATUSES[run.status].label }}</span>
    <span class="muted small numeric truncate">{{ detail }}</span>
    <UiIconButton
      v-if="isActive(run)"
      :icon="X"
      :label="`Cancel ${run.name}`"
      small
      :tabindex
      @click="store.cancel([run.id])"
    />
    <UiIconButton
      v-else-if="canResume(run)"
      :icon="Play"
      :label="`Resume ${run.name}`"
      small
      :tabindex
      @click="store.resume([run.id])"
    />
  </div>
</template>

<style scoped>
.run-state {
  gap: 6px;
  min-width: 0;
}
.progress {
  min-width: 20px;
}
</style>
