<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import type { RunSummary } from '#main/api/types.ts';
import { UiButton, UiIconButton, UiProgress } from '../components/ui/index.ts';
import { formatNumber } from '#core/units/format.ts';
import { useRunsStore } from '../stores/runs.ts';
import { describeProgress } from './run-progress.ts';

const MOST_LISTED = 20;

const { queue } = defineProps<{ queue: RunSummary[] }>();
const runs = useRunsStore();
const listed = computed(() => queue.slice(0, MOST_LISTED));
</script>

<template>
  <div class="row">
    <h2 class="spacer">Runs under way</h2>
    <UiButton small variant="danger" @click="runs.cancel(queue.map((run) => run.id))">Cancel all</UiButton>
  </div>
  <div v-for="run in listed" :key="run.id" class="row">
    <div class="field spacer">
      <div class="row small">
        <RouterLink :to="`/compare?runs=${run.id}`" class="spacer truncate">{{ run.name }}</RouterLink>
        <span class="muted numeric">{{ describeProgress(run, runs.progress.get(run.id)) }}</span>
      </div>
      <UiProgress :value="runs.progress.get(run.id)?.fraction ?? 0" :label="run.name" />
    </div>
    <UiIconButton :icon="X" :label="`Cancel ${run.name}`" small @click="runs.cancel([run.id])" />
  </div>
  <p v-if="queue.length > MOST_LISTED" class="muted">
    and {{ formatNumber(queue.length - MOST_LISTED) }} more
  </p>
</template>
