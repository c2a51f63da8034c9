<script setup lang="ts">
import { CloudSun } from '@lucide/vue';
import { computed } from 'vue';
import type { Issue } from '#core/base/errors.ts';
import { fieldsOf } from '#core/fields/fields.ts';
import { usesField } from '#core/scenario/atmosphere-models.ts';
import { atmosphereSchema } from '#core/scenario/schema.ts';
import { SITE_LABELS, type SiteName, type Weather } from '#core/scenario/weather.ts';
import { tablesOf } from '#core/weather/conditions.ts';
import { turbulenceAt } from '#core/weather/tables.ts';
import { attempt } from '#renderer/lib/issues.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import AtmosphereEditor from '../scenario/AtmosphereEditor.vue';
import { UiButton } from '../ui/index.ts';
import { FIRST_PERCENTILE } from './days.ts';
import WeatherFields from './WeatherFields.vue';

const DEFAULT_STRENGTH = fieldsOf(atmosphereSchema).strength.default;

defineProps<{ issues?: Issue[]; compact?: boolean; bothModels?: boolean }>();
const draft = useDraftStore();

function givesStrength(weather: Weather): boolean {
  const table = attempt(() => tablesOf(weather)).value?.turbulence;
  return Boolean(table && (table.points.length > 1 || turbulenceAt(table, weather.percentile)));
}

const strength = computed(() => {
  const { weather } = draft.input;
  return weather && (givesStrength(weather) ? 'given' : 'needed');
});

/** A typed strength that a site has displaced. It comes back when no site gives one. */
let displaced: number | string | undefined;

function setWeather(weather: Weather | undefined) {
  const { strength: typed, ...atmosphere } = draft.input.atmosphere;
  const wasGiven = strength.value === 'given';
  // The paper's strength describes no site, so it must not pass for the figure that a site lacks.
  const isPapers = !draft.input.weather && typed === DEFAULT_STRENGTH;
  if (typed !== undefined || !wasGiven) displaced = isPapers ? undefined : typed;
  const kept = weather && givesStrength(weather) ? undefined : displaced;
  draft.input.atmosphere = kept === undefined ? atmosphere : { ...atmosphere, strength: kept };
  draft.input.weather = weather;
}

/** Starts at the site where a preset array stands, if it has one. */
function addWeather() {
  const { layout } = draft.input;
  const described = (layout.kind === 'positions' && layout.from) || layout;
  const sites = Object.keys(SITE_LABELS) as SiteName[];
  const site = sites.find((each) => described.kind === 'preset' && described.name.endsWith(each));
  setWeather({ site: site ?? sites[0], percentile: FIRST_PERCENTILE });
}
</script>

<template>
  <AtmosphereEditor v-model="draft.input.atmosphere" :issues :compact :both-models :site-strength="strength">
    <template #weather>
      <WeatherFields
        v-if="draft.input.weather"
        :model-value="draft.input.weather"
        :issues
        :compact
        :ignores-strength="!bothModels && !usesField(draft.input.atmosphere, 'strength')"
        @update:model-value="setWeather"
        @remove="setWeather(undefined)"
      />
    </template>
    <template #actions>
      <UiButton v-if="!draft.input.weather" :icon="CloudSun" small @click="addWeather"
        >Weather at a site…</UiButton
      >
    </template>
  </AtmosphereEditor>
</template>
