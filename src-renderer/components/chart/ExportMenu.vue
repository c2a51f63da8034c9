<script setup lang="ts">
import { Download } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useSetting } from '#renderer/stores/settings.ts';
import { type MenuItem, UiIconButton, UiMenu } from '../ui/index.ts';
import { type ExportFormat, saveFigure } from './export.ts';
import type { Figure } from './figure.ts';
import { readFigureSize } from './figure-size.ts';
import FigureSizeDialog from './FigureSizeDialog.vue';
import type { FigureView } from './paper.ts';

const { figure, view } = defineProps<{ figure: Figure; view: FigureView }>();

const stored = useSetting('figure.size', readFigureSize());
const size = computed({ get: () => readFigureSize(stored.value), set: (next) => (stored.value = next) });
const sizing = ref(false);

function save(format: ExportFormat) {
  sizing.value = false;
  return saveFigure(format, figure, view, size.value);
}

const items = computed((): MenuItem[] => [
  { label: 'Figure as SVG', run: () => save('svg') },
  { label: 'Figure as PNG', run: () => save('png') },
  {
    label: 'Figure size…',
    help: size.value.height ? `${size.value.width} × ${size.value.height} px` : `${size.value.width} px wide`,
    run: () => (sizing.value = true),
  },
  { label: 'Data as CSV', separated: true, run: () => save('csv') },
]);
</script>

<template>
  <UiMenu :items><UiIconButton :icon="Download" :label="`Export ${figure.title}`" small /></UiMenu>
  <FigureSizeDialog v-if="sizing" v-model="size" :figure :view @save="save" @close="sizing = false" />
</template>
