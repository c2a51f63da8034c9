<script setup lang="ts">
import type { Scenario } from '#core/scenario/schema.ts';
import { formatQuantity } from '#core/units/format.ts';
import FigureGrid from './FigureGrid.vue';
import { useTask } from './use-task.ts';

const props = defineProps<{ scenario?: Scenario }>();
const { output, busy, error } = useTask('effectFigures', () => props.scenario);
</script>

<template>
  <div class="stack">
    <p v-if="output" class="muted">
      How far the phase across the first baseline, {{ formatQuantity(output.baselineM, 'm', 3) }}, changes
      under frozen flow. Read it at the age of your weights.
    </p>
    <FigureGrid :figures="output?.figures" :busy :error />
  </div>
</template>
