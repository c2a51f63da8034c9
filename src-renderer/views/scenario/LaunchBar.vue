<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed, ref } from 'vue';
import { describeIssue } from '#core/base/errors.ts';
import { traitsOf } from '#core/scenario/combiner-kinds.ts';
import { UiButton, UiCheckbox } from '#renderer/components/ui/index.ts';
import { formatCount } from '#core/units/format.ts';
import { onCommandKey } from '#renderer/lib/shortcuts.ts';
import { toastError } from '#renderer/lib/toasts.ts';
import { useLaunch } from '#renderer/lib/use-launch.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import { useRunsStore } from '#renderer/stores/runs.ts';
import { useLaunchName } from './use-launch-name.ts';

const MOST_OVERLAID = 5;

const draft = useDraftStore();
const runs = useRunsStore();
const { launch, launching } = useLaunch();
const name = useLaunchName();

const overlay = ref(true);
const earlier = computed(() =>
  draft.lineage.filter((id) => runs.byId.get(id)?.trashedAt === null).slice(-MOST_OVERLAID),
);

function showError() {
  const field = document.querySelector<HTMLElement>('[aria-invalid="true"]');
  if (!field) return toastError(describeIssue(draft.issues[0]));
  field.focus();
  field.scrollIntoView({ block: 'center' });
}

async function start() {
  if (!draft.scenario) return showError();
  const beside = overlay.value ? earlier.value : [];
  const hasMisalignment = draft.scenario.combiners.some((spec) => traitsOf(spec).hasScale);
  const ids = await launch([{ ...draft.document, name: name.value }], {
    beside,
    query: hasMisalignment ? {} : { view: 'loss' },
  });
  if (ids) draft.lineage = [...beside, ...ids];
}

onCommandKey('Enter', start);
</script>

<template>
  <div class="launch stack">
    <UiCheckbox
      v-if="earlier.length > 0"
      v-model="overlay"
      :label="`Compare with ${formatCount(earlier.length, 'earlier run')} of this draft`"
    />
    <UiButton
      :variant="draft.scenario && 'primary'"
      :icon="draft.scenario && Play"
      :busy="launching"
      @click="start"
    >
      {{ draft.scenario ? 'Launch' : 'Go to the error' }}
    </UiButton>
  </div>
</template>

<style scoped>
.launch {
  --control-height: 34px;
  gap: 6px;
  padding: 10px 12px;
  border-top: 1px solid var(--border);
}
</style>
