<script setup lang="ts">
import { Download } from '@lucide/vue';
import { computed, ref } from 'vue';
import { slurmOptionsSchema } from '#core/cluster/slurm-options.ts';
import { planSlurm } from '#core/cluster/slurm-plan.ts';
import { slug, slurmScript } from '#core/cluster/slurm-script.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { SchemaFields, UiButton, UiDialog } from '#renderer/components/ui/index.ts';
import { download } from '#renderer/lib/download.ts';
import { formatDuration, formatNumber } from '#core/units/format.ts';
import { attempt } from '#renderer/lib/issues.ts';
import { withRecordData } from '#renderer/lib/records.ts';
import { toast } from '#renderer/lib/toasts.ts';
import { useSetting } from '#renderer/stores/settings.ts';

const props = defineProps<{
  name: string;
  /** One scenario, or the points of a sweep. */
  scenarios: Scenario[];
}>();
const open = defineModel<boolean>('open', { required: true });

/** What belongs to the cluster is remembered; what belongs to this study is not. */
const site = useSetting<object>('cluster.site', {});
const options = ref({ ...site.value });
const planned = computed(() => attempt(() => planSlurm(props.scenarios, options.value)));
const plan = computed(() => planned.value.value);
const fileName = computed(() => `${slug(props.name)}.sh`);

async function save() {
  if (!plan.value) return;
  const { partition, account, cpus, arraySize } = plan.value;
  site.value = { partition, account, cpus, arraySize };
  const whole = planSlurm(await withRecordData(props.scenarios), options.value);
  const script = slurmScript(whole, { name: props.name });
  download(new Blob([script], { type: 'application/x-sh' }), fileName.value);
  toast(`On the cluster, run: bash ${fileName.value}`);
  open.value = false;
}
</script>

<template>
  <UiDialog
    v-model:open="open"
    title="Export for a cluster"
    :description="`One Slurm script for “${name}”: a job array, and a merge that follows it.`"
    :width="680"
  >
    <SchemaFields v-model="options" :schema="slurmOptionsSchema" :issues="planned.issues" />
    <dl class="readouts plan">
      <dt>Tasks</dt>
      <dd>
        {{ formatNumber(plan?.tasks) }}
        <template v-if="plan && plan.arrays > 1">in {{ formatNumber(plan.arrays) }} arrays</template>
      </dd>
      <dt>Time limit</dt>
      <dd>{{ plan?.time ?? '–' }}</dd>
      <dt>Longest task, estimated</dt>
      <dd>{{ formatDuration(plan?.longestTaskSeconds) }}</dd>
      <dt>Memory</dt>
      <dd>{{ plan?.memory ?? '–' }}</dd>
    </dl>
    <ol class="steps muted">
      <li>Copy the script to a cluster that has PhaseUp's command line.</li>
      <li>
        Run <code>bash {{ fileName }}</code
        >. Running it again submits only what is missing.
      </li>
      <li>
        Import the <code>.phaseup</code> files of its <code>results</code> folder in the Library.
        <template v-if="scenarios.length > 1">A study then reuses those runs.</template>
      </li>
    </ol>
    <template #footer>
      <UiButton @click="open = false">Cancel</UiButton>
      <UiButton variant="primary" :icon="Download" :disabled="!plan" @click="save">Save script</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.readouts.plan {
  grid-template-columns: auto 1fr auto 1fr;
  column-gap: 24px;
  padding: 10px 12px;
  border-radius: var(--radius);
  background: var(--surface-2);
}
.steps {
  margin: 0;
  padding-left: 20px;
  line-height: 1.6;
  overflow-wrap: anywhere;
}
</style>
