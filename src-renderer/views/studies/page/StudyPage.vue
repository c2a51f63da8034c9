<script setup lang="ts">
import { Copy, Download, Layers, Play, Square } from '@lucide/vue';
import { computed, ref, shallowRef, watch } from 'vue';
import { useRouter } from 'vue-router';
import { kindOf } from '#core/study/kinds.ts';
import { studyCaveats } from '#core/study/study-text.ts';
import type { StudySummary } from '#main/api/types.ts';
import { UiButton, UiMenu, UiNotice, UiProgress } from '#renderer/components/ui/index.ts';
import { formatCount, formatDuration } from '#core/units/format.ts';
import { shownStudy } from '#core/study/shown-study.ts';
import { useRunsStore } from '#renderer/stores/runs.ts';
import { useStudiesStore } from '#renderer/stores/studies.ts';
import { useStudyForm } from '../builder/study-form.ts';
import { comparePath, type PlotChoice } from '../charts/plot.ts';
import { choiceShowing, defaultChoice } from '../charts/summary-plot.ts';
import { KIND_VIEWS, viewOf } from '../kinds.ts';
import DeleteStudy from './DeleteStudy.vue';
import { studyExports } from './exports.ts';
import RenameStudy from './RenameStudy.vue';
import StudyScenario from './StudyScenario.vue';
import StudyTable from './StudyTable.vue';
import { useOverlays } from './use-overlays.ts';
import { useStudyResults } from './use-study-results.ts';

/** More warnings than this would push the table out of sight. */
const SHOWN_NOTICES = 3;

const { study } = defineProps<{ study: StudySummary }>();
const runs = useRunsStore();
const studies = useStudiesStore();
const router = useRouter();

const progress = computed(() => studies.progressOf(study));
const own = useStudyResults(() => [study]);
const filed = computed(() => own.results.value.at(0));
const result = computed(() => filed.value && shownStudy(filed.value));
const { chosen, items: overlayItems } = useOverlays(() => study);
const { results: overlaid, error: overlayError } = useStudyResults(() => chosen.value);
const overlays = computed(() => overlaid.value.map(shownStudy));
const error = computed(() => progress.value.error ?? own.error.value ?? overlayError.value);

const choice = ref<PlotChoice>();
watch(result, (value) => (choice.value ??= value && defaultChoice(value)));
// A study that has just been overlaid must be seen, even if that takes another kind of plot.
watch(
  () => (choice.value ? overlays.value.length : 0),
  (count, before) => {
    if (count > before && result.value && choice.value)
      choice.value = choiceShowing(result.value, choice.value, overlays.value[count - 1]);
  },
);
const resuming = shallowRef(false);

/** What holds for the whole study stands above its charts. */
const ownWarnings = computed(
  () => (result.value && kindOf(result.value.sweep).warnings?.(result.value.sweep)) ?? [],
);

/** A study of one point shows its caveat beside its chart. */
const notices = computed(() => {
  const all = result.value
    ? [
        ...(result.value.axes.length > 0 ? studyCaveats(result.value) : []),
        ...result.value.warnings.slice(ownWarnings.value.length),
      ]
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
  const { path = '/studies', load = useStudyForm().load } = KIND_VIEWS[study.kind].builder ?? {};
  load(result.value?.sweep, study.id);
  await router.push(path);
}

async function compare(ids: string[]) {
  if (ids.length > 0) await router.push(comparePath(ids));
}
</script>

<template>
  <div class="row">
    <h2 class="truncate name" :title="study.name">{{ study.name }}</h2>
    <RenameStudy :study />
    <span class="muted numeric count" role="status">
      {{ progress.done }} of {{ formatCount(study.runIds.length, 'run') }} done
    </span>
    <span class="spacer" />
    <UiButton :icon="Copy" variant="ghost" :disabled="!result" @click="editCopy">Edit a copy</UiButton>
    <UiMenu :items="overlayItems">
      <UiButton :icon="Layers">Overlay{{ chosen.length > 0 ? ` (${chosen.length})` : '' }}</UiButton>
    </UiMenu>
    <UiMenu
      v-if="filed && result && choice"
      :items="studyExports(filed, { result, overlays, choice }, settings)"
    >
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
  <UiNotice v-if="error" tone="danger">{{ error }}</UiNotice>
  <template v-if="result && choice">
    <UiNotice v-for="warning in ownWarnings" :key="warning" tone="warning">{{ warning }}</UiNotice>
    <component :is="viewOf(result).Charts" v-model="choice" :result :overlays @compare="compare" />
    <UiNotice v-for="notice in notices" :key="notice" tone="warning">{{ notice }}</UiNotice>
    <StudyScenario :result />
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
