<script setup lang="ts">
import { computed } from 'vue';
import type { Scenario } from '#core/scenario/schema.ts';
import { UiNotice } from '#renderer/components/ui/index.ts';
import { formatDb, formatDuration, formatNumber, formatQuantity } from '#core/units/format.ts';
import { useTask } from './use-task.ts';

const props = defineProps<{ scenario?: Scenario; thresholdDeg: number }>();
const { output: summary, busy, error } = useTask('keyFigures', () => props.scenario);

const apertureLoss = computed(() => {
  const dishes = summary.value?.dishes ?? [];
  const largest = dishes.at(-1);
  if (largest) {
    const size = formatQuantity(largest.diameterM, 'm');
    const note = dishes.length > 1 ? `across the largest dish, ${size}` : `across each ${size} dish`;
    return { value: formatDb(largest.lossDb, 3), note };
  }
  const { layout, atmosphere } = props.scenario ?? {};
  if (layout?.antennas.every(({ diameterM }) => !diameterM))
    return { value: '–', note: 'no antenna has a diameter' };
  return {
    value: '–',
    note: atmosphere?.apertureAveraging ? 'across each dish' : 'needs aperture averaging',
  };
});

const figures = computed(() => {
  const { thresholdDeg } = props;
  const baseline = summary.value?.longestBaseline;
  const where = baseline
    ? `on the longest baseline, ${formatQuantity(baseline.lengthM, 'm', 3).replace(' ', '\u00a0')}`
    : 'on the longest baseline';
  const coherence = summary.value?.coherenceTimeS;
  const bound = summary.value && Math.min(1, summary.value.boundForOneDegree / thresholdDeg ** 2);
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
    { name: 'Aperture loss', ...apertureLoss.value },
    {
      name: 'Chebyshev bound',
      value: formatNumber(bound),
      note: `on moving ${thresholdDeg}° within a sample`,
    },
  ];
});
</script>

<template>
  <div class="frame">
    <dl class="key-figures" :aria-busy="busy">
      <div v-for="{ name, value, note } in figures" :key="name">
        <dt class="muted">{{ name }}</dt>
        <dd class="value">{{ value }}</dd>
        <dd class="field-note">{{ note }}</dd>
      </div>
    </dl>
  </div>
  <UiNotice v-if="error" tone="danger">{{ error }}</UiNotice>
</template>

<style scoped>
.frame {
  container-type: inline-size;
}
.key-figures {
  display: grid;
  grid-template-columns: repeat(6, 1fr);
  gap: 1px;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--border);
}
@container (width < 700px) {
  .key-figures {
    grid-template-columns: repeat(3, 1fr);
  }
}
.key-figures > div {
  padding: 8px 10px;
  background: var(--surface);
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
