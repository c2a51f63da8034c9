<script setup lang="ts">
import { Play, Server } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import { describeIssue } from '#core/base/errors.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import { expandSweep } from '#core/study/expand.ts';
import type { Expansion } from '#core/study/study.ts';
import ClusterDialog from '#renderer/components/cluster/ClusterDialog.vue';
import { TextField, UiButton, UiNotice, UiPanel } from '#renderer/components/ui/index.ts';
import { formatBytes, formatDuration, formatNumber } from '#core/units/format.ts';
import { onCommandKey } from '#renderer/lib/shortcuts.ts';
import { useStudiesStore } from '#renderer/stores/studies.ts';
import { useStudyForm } from './study-form.ts';
import { useEstimate } from './use-estimate.ts';

const form = useStudyForm();
const studies = useStudiesStore();
const router = useRouter();
const { estimate, error } = useEstimate(() => form.checked.value && form.document);
const starting = shallowRef(false);
const exported = shallowRef<Expansion>();

/** The parameters and the kind's options show their own mistakes, beside the fields. */
const problem = computed(() => {
  const [issue] = form.checked.issues;
  if (!issue) return error.value;
  if (/^vary\[\d\]\.values$/.test(issue.path))
    return `Give each parameter from 1 to ${LIMITS.sweepPoints} values.`;
  const isMarked = ['vary[', `${form.kind.section?.key}.`].some((start) => issue.path.startsWith(start));
  return isMarked ? 'Mend the marked field first.' : describeIssue(issue);
});
const isEstimating = computed(() => !estimate.value && !problem.value);
const facts = computed(() => {
  const { points, runs, reused, seconds, bytes } = estimate.value ?? {};
  return Object.entries({
    Points: formatNumber(points),
    Runs: formatNumber(runs),
    Reused: formatNumber(reused),
    Time: seconds ? `about ${formatDuration(Math.ceil(Number(seconds.toPrecision(2))))}` : '–',
    Memory: formatBytes(bytes || undefined),
  });
});

async function start() {
  if (!estimate.value || starting.value) return;
  starting.value = true;
  try {
    await router.push(`/studies/${await studies.start(form.document)}`);
  } finally {
    starting.value = false;
  }
}

onCommandKey('Enter', start);
</script>

<template>
  <UiPanel title="Cost" :subtitle="isEstimating ? 'Estimating…' : undefined">
    <dl class="readouts" aria-live="polite" :aria-busy="isEstimating">
      <template v-for="[term, text] in facts" :key="term">
        <dt>{{ term }}</dt>
        <dd>{{ text }}</dd>
      </template>
    </dl>
    <UiNotice v-if="problem" tone="danger">{{ problem }}</UiNotice>
    <TextField v-model="form.name" label="Name" :placeholder="estimate?.name" />
    <UiButton variant="primary" :icon="Play" :disabled="!estimate" :busy="starting" @click="start"
      >Run the study</UiButton
    >
    <UiButton :icon="Server" :disabled="!form.checked.value" @click="exported = expandSweep(form.document)">
      Export for a cluster…
    </UiButton>
    <UiNotice v-for="warning in estimate?.warnings" :key="warning" tone="warning">{{ warning }}</UiNotice>
    <ClusterDialog
      v-if="exported"
      open
      :name="exported.name"
      :scenarios="exported.scenarios"
      @update:open="exported = undefined"
    />
  </UiPanel>
</template>
