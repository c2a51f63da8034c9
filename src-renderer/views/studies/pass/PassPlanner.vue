<script setup lang="ts">
import { FolderOpen, Orbit, Save } from '@lucide/vue';
import { useDropZone, useFileDialog } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import { describeIssue, messageOf } from '#core/base/errors.ts';
import { withTimes } from '#core/scenario/times.ts';
import { passKind } from '#core/study/pass/kind.ts';
import { passSchema } from '#core/study/pass/schema.ts';
import { shownStudy } from '#core/study/shown-study.ts';
import { isSweep } from '#core/study/study-file.ts';
import { api } from '#renderer/api/client.ts';
import { SchemaFields, UiButton, UiEmpty, UiNotice, UiPanel, UiView } from '#renderer/components/ui/index.ts';
import { downloadJson } from '#renderer/lib/download.ts';
import { toast, toastError } from '#renderer/lib/toasts.ts';
import { readFile } from '../../scenario/scenario-file.ts';
import BasePanel from '../builder/BasePanel.vue';
import { useAnswer } from '../builder/use-answer.ts';
import { useEstimate } from '../builder/use-estimate.ts';
import { usePassForm } from './pass-form.ts';
import PassCharts from './PassCharts.vue';
import PassLaunch from './PassLaunch.vue';
import TargetPanel from './TargetPanel.vue';
import WindowPanel from './WindowPanel.vue';

const form = usePassForm();

const { answer, issues, isPending } = useAnswer(
  () => form.checked.value && form.document,
  (sweep, signal) => api('passes.plan', { sweep }, signal),
);
const planned = computed(() => (isPending.value ? undefined : answer.value));
const { estimate, error: refusal } = useEstimate(() => planned.value?.sweep);
/** Those of its runs, which follow the pass's own. */
const runWarnings = computed(() => estimate.value?.warnings.slice(answer.value?.warnings.length));

const problem = computed(() => {
  if (!form.chosen.value && form.target.way === 'fixed')
    return 'Give the right ascension and the declination.';
  const issue = [form.chosen, form.site, form.window, form.checked]
    .flatMap((each) => each.issues)
    .concat(issues.value)
    .at(0);
  // The form marks its own fields. Any other path is one of the scenario's.
  if (issue && (/^pass\.(?!number)/.test(issue.path) || !form.view) && form.chosen.value)
    return 'Mend the marked field.';
  return (
    issue &&
    describeIssue({ ...issue, path: issue.path.replace(/^pass\..*|^scenario\.?/, '') }).replace(
      /^\p{Ll}(?=\p{Ll}* )/u,
      (first) => first.toUpperCase(),
    )
  );
});

async function openPass(file: File) {
  try {
    form.load(await readFile(file));
    toast(`Opened ${file.name}.`);
  } catch (error) {
    toastError(`${file.name}: ${messageOf(error)}`);
  }
}

const picker = useFileDialog({ accept: '.json,.jsonc', multiple: false, reset: true });
picker.onChange((files) => files?.[0] && openPass(files[0]));

/** A saved pass and an OMM are both JSON, so the contents tell them apart. */
const { isOverDropZone } = useDropZone(useTemplateRef('panes'), async (files) => {
  if (!files) return;
  const isPass = /\.jsonc?$/i.test(files[0].name) && (await readFile(files[0]).then(isSweep, () => false));
  await (isPass ? openPass(files[0]) : form.openTarget(files[0]));
});

function save() {
  if (!planned.value) return;
  const { sweep, name } = planned.value;
  const own = form.name.trim() || undefined;
  downloadJson({ ...sweep, name: own, scenario: withTimes(sweep.scenario) }, `${own ?? name}.sweep`);
}
</script>

<template>
  <UiView
    title="Plan a pass"
    subtitle="From a target and a date to margin and data volume"
    help="passes"
    fill
  >
    <template #actions>
      <UiButton :icon="FolderOpen" @click="picker.open()">Open…</UiButton>
      <UiButton :icon="Save" :disabled="!planned" @click="save">Save as JSON</UiButton>
    </template>
    <div ref="panes" class="panes" :class="{ receiving: isOverDropZone }">
      <div class="stack pane inputs">
        <TargetPanel />
        <WindowPanel />
        <BasePanel v-model:own="form.own" :base="form.base" :kind="passKind" back-to="Pass" />
        <UiPanel title="Runs">
          <SchemaFields
            v-model="form.options"
            class="options"
            :schema="passSchema"
            :only="['integration', 'wind', 'points', 'realizations']"
            :issues="form.checked.issues"
            path="pass"
          />
        </UiPanel>
      </div>
      <section class="stack pane" aria-label="Prediction" :aria-busy="isPending">
        <template v-if="answer">
          <UiNotice v-if="refusal" tone="danger">{{ refusal }}</UiNotice>
          <UiNotice v-for="warning in answer.warnings" :key="warning" tone="warning">{{ warning }}</UiNotice>
          <PassCharts :result="shownStudy(answer)" />
          <UiNotice v-for="warning in runWarnings" :key="warning" tone="warning">{{ warning }}</UiNotice>
        </template>
        <UiEmpty v-else :icon="Orbit" :title="problem ? 'No pass to show' : 'Predicting…'" :text="problem" />
      </section>
      <PassLaunch :planned :estimate />
    </div>
  </UiView>
</template>

<style scoped>
.panes {
  display: grid;
  grid-template: minmax(0, 1fr) auto / 350px minmax(0, 1fr);
  height: 100%;
}
.receiving {
  outline: 2px dashed var(--accent);
  outline-offset: -4px;
}
.pane {
  position: relative;
  padding: var(--gap);
  overflow: auto;
}
.pane > :deep(*) {
  flex-shrink: 0;
}
.inputs {
  grid-row: span 2;
  border-right: 1px solid var(--border);
}
.options {
  grid-template-columns: 1fr 1fr;
}
.options > :deep(:nth-child(-n + 2)) {
  grid-column: 1 / -1;
}
</style>
