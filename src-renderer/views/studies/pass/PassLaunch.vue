<script setup lang="ts">
import { Play, Server } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import { expandSweep } from '#core/study/expand.ts';
import type { PassResult } from '#core/study/pass/pass.ts';
import type { Expansion } from '#core/study/study.ts';
import { formatCount, formatDuration, roundTo } from '#core/units/format.ts';
import type { StudyEstimate } from '#main/api/types.ts';
import ClusterDialog from '#renderer/components/cluster/ClusterDialog.vue';
import { TextField, UiButton } from '#renderer/components/ui/index.ts';
import { onCommandKey } from '#renderer/lib/shortcuts.ts';
import { useStudiesStore } from '#renderer/stores/studies.ts';
import { usePassForm } from './pass-form.ts';

/** `planned` is undefined while the form has changed since. */
const { planned, estimate } = defineProps<{ planned?: PassResult; estimate?: StudyEstimate }>();

const form = usePassForm();
const router = useRouter();
const studies = useStudiesStore();
const starting = shallowRef(false);
const exported = shallowRef<Expansion>();

const sweep = computed(() => planned && { ...planned.sweep, name: form.name.trim() || undefined });
const cost = computed(() => {
  if (!estimate) return '';
  const { runs, reused, seconds } = estimate;
  const time =
    reused === runs ? 'all in the library' : `about ${formatDuration(Math.ceil(roundTo(seconds, 2)))}`;
  return `${formatCount(runs, 'run')}, ${time}`;
});

async function start() {
  if (!sweep.value || starting.value) return;
  starting.value = true;
  try {
    const id = await studies.start(sweep.value);
    await router.push({
      path: `/studies/${id}`,
      query: { with: form.originalId === id ? undefined : form.originalId },
    });
  } finally {
    starting.value = false;
  }
}

onCommandKey('Enter', start);
</script>

<template>
  <div class="row launch">
    <TextField
      v-model="form.name"
      class="spacer"
      label="Name"
      hide-label
      :placeholder="planned?.name ?? 'Name'"
    />
    <span class="muted numeric" role="status">{{ cost }}</span>
    <UiButton :icon="Server" :disabled="!sweep" @click="exported = expandSweep(sweep)"
      >For a cluster…</UiButton
    >
    <UiButton variant="primary" :icon="Play" :disabled="!sweep" :busy="starting" @click="start"
      >Run the pass</UiButton
    >
    <ClusterDialog
      v-if="exported"
      open
      :name="exported.name"
      :scenarios="exported.scenarios"
      @update:open="exported = undefined"
    />
  </div>
</template>

<style scoped>
.launch {
  padding: 8px var(--gap);
  border-top: 1px solid var(--border);
  background: var(--surface);
}
</style>
