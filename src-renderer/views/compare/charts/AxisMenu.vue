<script setup lang="ts">
import { MoveHorizontal, MoveVertical } from '@lucide/vue';
import { computed } from 'vue';
import type { Axis } from '#renderer/components/chart/figure.ts';
import { NumberField, UiButton, UiIconButton, UiPopover } from '#renderer/components/ui/index.ts';
import { useComparison } from '../use-comparison.ts';
import type { AxisSettings } from '../view-state.ts';

const { axis } = defineProps<{
  name: string;
  axis: Axis;
  /** Where the view keeps this axis's scale and its range. */
  logKey: string;
  rangeKey: string;
  horizontal?: boolean;
}>();

const comparison = useComparison();
const isManual = computed(() => axis.min !== undefined || axis.max !== undefined);

function set(key: string, change: AxisSettings) {
  comparison.view.axes[key] = { ...comparison.view.axes[key], ...change };
}

function errorOf(end: 'min' | 'max'): string | undefined {
  if (axis.log && (axis[end] ?? 1) <= 0) return 'must be above 0 on a log axis';
  return end === 'max' && (axis.max ?? Infinity) <= (axis.min ?? -Infinity)
    ? 'must be above the minimum'
    : undefined;
}
</script>

<template>
  <div class="row axis-menu">
    <UiButton
      small
      variant="ghost"
      :aria-label="`Log scale for ${name}`"
      :aria-pressed="Boolean(axis.log)"
      @click="set(logKey, { log: !axis.log })"
      >Log</UiButton
    >
    <UiPopover :label="`Range of ${name}`" :width="270">
      <template #trigger>
        <UiIconButton
          :icon="horizontal ? MoveHorizontal : MoveVertical"
          :label="`Range of ${name}`"
          small
          :aria-pressed="isManual"
        />
      </template>
      <div class="ends">
        <NumberField
          v-for="(label, end) in { min: 'Minimum', max: 'Maximum' }"
          :key="end"
          :model-value="axis[end]"
          :label
          :unit="axis.unit"
          :error="errorOf(end)"
          placeholder="automatic"
          optional
          @update:model-value="set(rangeKey, { [end]: $event })"
        />
      </div>
      <UiButton small :disabled="!isManual" @click="set(rangeKey, { min: undefined, max: undefined })"
        >Fit the data</UiButton
      >
    </UiPopover>
  </div>
</template>

<style scoped>
.axis-menu {
  gap: 2px;
}
.ends {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-items: start;
  gap: 8px;
}
</style>
