<script setup lang="ts">
import { computed } from 'vue';
import type { SiteWeather } from '#core/weather/distribution.ts';
import ChartPanel from '../chart/ChartPanel.vue';
import { UiDialog, UiNotice } from '../ui/index.ts';
import { describeDay } from './days.ts';
import { weatherCharts } from './figures.ts';

const { weather } = defineProps<{ weather: SiteWeather }>();
const open = defineModel<boolean>('open', { required: true });

const charts = computed(() => weatherCharts(weather, weather.percentile));
</script>

<template>
  <UiDialog
    v-model:open="open"
    :title="`${weather.site} at ${weather.percentile}%`"
    :description="describeDay(weather)"
    :width="charts.length > 1 ? 1040 : 620"
  >
    <div class="charts">
      <section v-for="{ figure, source } in charts" :key="figure.title" class="stack">
        <ChartPanel :figure :height="310" />
        <ul class="small muted">
          <li v-for="sentence in source" :key="sentence">{{ sentence }}</li>
        </ul>
      </section>
    </div>
    <UiNotice v-for="why in weather.lacking" :key="why">{{ weather.site }} {{ why }}.</UiNotice>
  </UiDialog>
</template>

<style scoped>
.charts {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: 16px;
}
ul {
  display: grid;
  gap: 4px;
  margin: 0;
  padding: 0;
  list-style: none;
  overflow-wrap: anywhere;
}
</style>
