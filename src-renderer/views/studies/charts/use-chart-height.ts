import { useWindowSize } from '@vueuse/core';
import { computed } from 'vue';

/** In pixels. `above` is what a study's page puts over its first chart, so that the chart ends inside a low window. */
const HEIGHT = { least: 240, most: 380, above: 290 };

export function useChartHeight() {
  const { height } = useWindowSize();
  return computed(() => Math.max(HEIGHT.least, Math.min(HEIGHT.most, height.value - HEIGHT.above)));
}
