<script setup lang="ts">
import { computed } from 'vue';
import { chebyshevBound } from '#core/atmosphere/antenna-theory.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { UiNotice } from '#renderer/components/ui/index.ts';
import { formatDb, formatDuration, formatNumber, formatQuantity } from '#core/units/format.ts';
import { useTask } from './use-task.ts';

const props = defineProps<{ scenario?: Scenario; thresholdDeg: number }>();
const { output: summary, busy, error } = useTask('summarizeAtmosphere', () => props.scenario);

const figures = computed(() => {
  const { scenario, thresholdDeg } = props;
  const baseline = summary.value?.longestBaseline;
  const where = baseline
    ? `on the longest baseline, ${formatQuantity(baseline.lengthM, 'm', 3)}`
    : 'on the longest baseline';
  const coherence = summary.value?.coherenceTimeS;
  const bound =
    scenario && Math.min(1, chebyshevBound(scenario, 1 / scenario.signal.sampleRateHz, thresholdDeg));
  return [
    {
      name: 'Rms phase',
      value: baseline ? `${formatNumber((baseline.rmsPhaseRad * 180) / Math.PI)}°` : '–',
      note: where,
    },
    { name: 'Rms delay', value: formatQuantity(baseline?.rmsDelayS, 's', 3), note: where },
    {
      name: 'Coherence time',
      value: coherence === null ? 'Unlimited' : formatDuration(coherence),
      note: 'for 1 rad rms at one antenna',
    },
    {
      name: 'Uncorrected loss',
      value: formatDb(summary.value?.uncorrectedLossDb),
      note: 'with no phase correction',
    },
    {
      name: 'Chebyshev bound',
      value: formatNumber(bound),
      note: `on moving ${thresholdDeg}° within a sample`,
    },
  ];
});
</script>

<template>
  <dl class="key-figures" :aria-busy="busy">
    <div v-for="{ name, value, note } in figures" :key="name">
      <dt class="muted">{{ name }}</dt>
      <dd class="value">{{ value }}</dd>
      <dd class="field-note">{{ note }}</dd>
    </div>
  </dl>
  <UiNotice v-if="error" tone="danger">{{ error }}</UiNotice>
</template>

<style scoped>
.key-figures {
  display: grid;
  grid-template-columns: repeat(5, 1fr);
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
}
.key-figures > div {
  padding: 8px 10px;
}
.key-figures > div + div {
  border-left: 1px solid var(--border);
}
dt {
  white-space: nowrap;
}
.value {
  font-size: 18px;
  font-variant-numeric: tabular-nums;
  font-weight: 600;
}
[aria-busy='true'] .value {
  color: var(--text-muted);
  transition: color 0.15s 0.3s;
}
</style>
