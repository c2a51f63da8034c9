<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '#core/units/format.ts';
import { NumberField, UiButton, UiDialog } from '../ui/index.ts';
import type { Figure } from './figure.ts';
import { type FigureSize, readFigureSize, SIZE_LIMITS } from './figure-size.ts';
import { exportedSize, figureSvg, type FigureView } from './paper.ts';

const { figure, view } = defineProps<{ figure: Figure; view: FigureView }>();
const size = defineModel<FigureSize>({ required: true });
defineEmits<{ close: []; save: [format: 'svg' | 'png'] }>();

const MM_PER_PIXEL = 25.4 / 96;
const PRESETS = [
  { label: 'Standard', size: {} },
  { label: 'Journal column', size: { width: 336, height: 320, pngScale: 6 } },
  { label: 'Page width', size: { width: 688, height: 380, pngScale: 6 } },
  { label: 'Slide', size: { width: 960, height: 540, pngScale: 2 } },
];

const set = (change: Partial<FigureSize>) => (size.value = readFigureSize({ ...size.value, ...change }));

const preview = computed(
  () => `data:image/svg+xml,${encodeURIComponent(figureSvg(figure, view, size.value))}`,
);
const outcome = computed(() => {
  const { width, height, pngScale } = exportedSize(figure, view, size.value);
  const times = (scale: number) =>
    [width, height].map((side) => formatNumber(Math.round(side * scale))).join(' × ');
  const grown =
    height > (size.value.height ?? Infinity) ? ' It is taller than asked, to hold the legend.' : '';
  return `Prints at ${times(MM_PER_PIXEL)} mm; the PNG has ${times(pngScale)} pixels.${grown}`;
});
</script>

<template>
  <UiDialog
    :open="true"
    title="Figure size"
    description="Every chart is exported at this size until you change it."
    :width="560"
    @update:open="$emit('close')"
  >
    <div class="row wrap">
      <UiButton
        v-for="preset in PRESETS"
        :key="preset.label"
        small
        @click="size = readFigureSize(preset.size)"
      >
        {{ preset.label }}
      </UiButton>
    </div>
    <div class="sides">
      <NumberField
        :model-value="size.width"
        label="Width"
        unit="px"
        v-bind="SIZE_LIMITS.width"
        integer
        @update:model-value="set({ width: $event })"
      />
      <NumberField
        :model-value="size.height"
        label="Height"
        unit="px"
        v-bind="SIZE_LIMITS.height"
        placeholder="automatic"
        integer
        optional
        @update:model-value="set({ height: $event })"
      />
      <NumberField
        :model-value="size.pngScale"
        label="PNG scale"
        unit="×"
        v-bind="SIZE_LIMITS.pngScale"
        integer
        @update:model-value="set({ pngScale: $event })"
      />
    </div>
    <p class="field-note" role="status">{{ outcome }}</p>
    <img :src="preview" alt="The figure as it will be exported" />
    <template #footer>
      <UiButton @click="$emit('save', 'svg')">Save as SVG</UiButton>
      <UiButton variant="primary" @click="$emit('save', 'png')">Save as PNG</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.sides {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  align-items: start;
  gap: 12px;
}
img {
  flex: none;
  width: 100%;
  height: clamp(180px, 40vh, 360px);
  border-radius: var(--radius);
  background: var(--surface-2);
  object-fit: scale-down;
}
</style>
