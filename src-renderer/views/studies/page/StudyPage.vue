<script setup lang="ts">
import { Copy, Download, Play, Square } from '@lucide/vue';
import { useAsyncState, watchThrottled } from '@vueuse/core';
import { computed, ref, shallowRef, watch } from 'vue';
import { useRouter } from 'vue-router';
import { studyCaveats } from '#core/study/study-text.ts';
import { messageOf } from '#core/base/errors.ts';
import type { StudySummary } from '#main/api/types.ts';
import { api } from '#renderer/api/client.ts';
import { UiButton, UiMenu, UiNotice, UiProgress } from '#renderer/components/ui/index.ts';
import { formatCount, formatDuration } from '#renderer/lib/format.ts';
import { useRunsStore } from '#renderer/stores/runs.ts';
import { useStudiesStore } from '#renderer/stores/studies.ts';
import DeleteStudy from './DeleteStudy.vue';
import { studyExports } from './exports.ts';
import { comparePath, defaultChoice, type PlotChoice } from './figures.ts';
import SearchChart from '../search/SearchChart.vue';
import { useStudyForm } from '../builder/study-form.ts';
import StudyTable from './StudyTable.vue';
import SummaryChart from './SummaryChart.vue';

const REFRESH_MS = 700;
const SHOWN_NOTICES = 3;

const { study } = defineProps<{ study: StudySummary }>();
const runs = useRunsStore();
const studies = useStudiesStore();
const router = useRouter();

const progress = computed(() => studies.progressOf(study));
const answer = useAsyncState(() => api('studies.result', { id: study.id }), undefined, {
  resetOnExecute: false,
  onError: () => undefined,
});
const result = answer.state;
watchThrottled(
  () => `${progress.value.done} ${study.runIds}`,
  () => answer.execute(),
  { throttle: REFRESH_MS },
);

const choice = ref<PlotChoice>();
watch(result, (value) => (choice.value ??= value && defaultChoice(value)));
/** The row whose search is drawn. */
const selected = shallowRef(0);
const resuming = shallowRef(false);

const notices = computed(() => {
  const all = result.value
    ? [...(result.value.axes.length > 0 ? studyCaveats(result.value) : []), ...result.value.warnings]
    : [];
  const more = `The report lists ${all.length - SHOWN_NOTICES} more warnings.`;
  return all.length > SHOWN_NOTICES + 1 ? [...all.slice(0, SHOWN_NOTICES), more] : all;
});
const settings = () => study.runIds.flatMap((id) => runs.byId.get(id)?.parameters ?? []);

async function resume() {
  resuming.value = true;
  await studies.start(result.value?.sweep).finally(() => (resuming.value = false));
}

async function editCopy() {
  useStudyForm().load(result.value?.sweep);
  await router.push('/studies');
}

async function compare(ids: string[]) {
  if (ids.length > 0) await router.push(comparePath(ids));
}
</script>

<template>
  <div class="row">
    <h2 class="truncate name">{{ study.name }}</h2>
    <span class="muted numeric count" role="status">
      {{ progress.done }} of {{ formatCount(study.runIds.length, 'run') }} done
    </span>
    <span class="spacer" />
    <UiButton :icon="Copy" variant="ghost" :disabled="!result" @click="editCopy">Edit a copy</UiButton>
    <UiMenu v-if="result && choice" :items="studyExports(result, choice, settings)">
      <UiButton :icon="Download">Export</UiButton>
    </UiMenu>
    <DeleteStudy :study />
  </div>
  <div v-if="runs.loaded && progress.done < study.runIds.length" class="row">
    <UiProgress class="spacer" :value="progress.fraction" label="Progress of the study" />
    <template v-if="progress.active.length > 0">
      <span class="muted numeric">about {{ formatDuration(Math.ceil(progress.secondsLeft)) }} left</span>
      <UiButton :icon="Square" small @click="runs.cancel(progress.active)">Cancel</UiButton>
    </template>
    <template v-else>
      <span class="muted">Stopped; what is done is kept.</span>
      <UiButton :icon="Play" variant="primary" small :disabled="!result" :busy="resuming" @click="resume"
        >Resume</UiButton
      >
    </template>
  </div>
  <UiNotice v-if="answer.error.value || progress.error" tone="danger">
    {{ progress.error ?? messageOf(answer.error.value) }}
  </UiNotice>
  <template v-if="result && choice">
    <SummaryChart v-if="result.axes.length > 0" v-model="choice" :result @compare="compare" />
    <SearchChart v-if="result.sweep.bestIntegration" v-model="selected" :result @compare="compare" />
    <UiNotice v-for="notice in notices" :key="notice" tone="warning">{{ notice }}</UiNotice>
    <StudyTable :result />
  </template>
</template>

<style scoped>
.name {
  font-size: 15px;
}
.count {
  flex: none;
}
</style>
