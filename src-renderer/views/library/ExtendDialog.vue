<script setup lang="ts">
import { computed, ref } from 'vue';
import { useRouter } from 'vue-router';
import { InputError } from '#core/base/errors.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import type { RunSummary } from '#main/api/types.ts';
import { TypedNumberField } from '#renderer/components/ui/index.ts';
import { formatCount, formatNumber } from '#core/units/format.ts';
import type { Typed } from '#core/units/read.ts';
import { rangeError } from '#renderer/lib/issues.ts';
import { toast } from '#renderer/lib/toasts.ts';
import { useRunsStore } from '#renderer/stores/runs.ts';
import FormDialog from './FormDialog.vue';

const { run } = defineProps<{ run: RunSummary }>();

const [store, router] = [useRunsStore(), useRouter()];
const present = run.parameters.realizations;
const range = { min: 1, max: LIMITS.realizations - present, integer: true };
const more = ref<Typed>(Math.min(3 * present, range.max));
const total = computed(() => present + Number(more.value));
const help = computed(
  () =>
    `${formatNumber(total.value)} in all; the uncertainty falls to ${Math.round(100 * Math.sqrt(present / total.value))}% of what it is.`,
);

async function submit() {
  const error = rangeError(more.value, range);
  if (error) throw new InputError(`Realizations to add: ${error}`);
  const id = await store.extend(run.id, total.value);
  toast(`Started a run of ${formatCount(total.value, 'realization')}.`, {
    label: 'Compare',
    run: () => router.push({ path: '/compare', query: { runs: `${run.id},${id}` } }),
  });
}
</script>

<template>
  <FormDialog
    title="Add realizations"
    :description="`A new run goes on from the ${formatCount(present, 'realization')} of “${run.name}”, which stays as it is.`"
    verb="Launch"
    :submit
  >
    <TypedNumberField v-model="more" label="Realizations to add" v-bind="range" :help />
  </FormDialog>
</template>
