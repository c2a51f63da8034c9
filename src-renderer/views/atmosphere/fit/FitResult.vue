<script setup lang="ts">
import { CloudSun, MapPin } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { RecordFit } from '#core/analysis/fit/result.ts';
import { FIT_HEADINGS, fitRows } from '#core/analysis/fit/table.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import type { OwnSite, Weather } from '#core/scenario/weather.ts';
import { roundTo } from '#core/units/format.ts';
import { UiButton, UiNotice } from '#renderer/components/ui/index.ts';
import { FIRST_PERCENTILE } from '#renderer/components/weather/days.ts';
import SiteDialog from '#renderer/components/weather/SiteDialog.vue';
import { toast } from '#renderer/lib/toasts.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import FigureGrid from '../FigureGrid.vue';
import { fitFigures } from './figures.ts';

const TONES = { good: 'success', rough: 'warning', poor: 'danger' } as const;

/** As the table shows them. */
const DIGITS = 3;

const props = defineProps<{ fit: RecordFit; scenario?: Scenario; busy: boolean; isOutdated: boolean }>();
const draft = useDraftStore();
const figures = computed(() => fitFigures(props.fit));
const isKeeping = ref(false);

/** Puts frozen flow with the fitted wind into the form, and either a strength or a site that gives one. */
function apply(message: string, weather: Weather | undefined, strength?: number) {
  const before = { atmosphere: draft.input.atmosphere, weather: draft.input.weather };
  const atmosphere = { ...before.atmosphere, model: 'frozen-flow' as const, strength };
  if (strength === undefined) delete atmosphere.strength;
  for (const key of ['windSpeedMps', 'windFromDeg'] as const)
    if (props.fit.estimates[key].status !== 'held') atmosphere[key] = roundTo(props.fit[key], DIGITS);
  Object.assign(draft.input, { atmosphere, weather });
  toast(message, { label: 'Undo', run: () => Object.assign(draft.input, before) });
}

function useWeather() {
  const siteGivesStrength = Boolean(props.scenario?.derived?.strength);
  apply(
    `The form now has frozen flow with the fitted strength and wind${siteGivesStrength ? ', in place of the site’s weather' : ''}.`,
    siteGivesStrength ? undefined : draft.input.weather,
    roundTo(props.fit.strength, DIGITS),
  );
}

function useSite(own: OwnSite) {
  isKeeping.value = false;
  const weather = { percentile: FIRST_PERCENTILE, ...draft.input.weather, own };
  apply(`“${own.name}” is in the library, and the form has its weather with the fitted wind.`, weather);
}
</script>

<template>
  <UiNotice :tone="TONES[fit.quality.verdict]">{{ fit.quality.text }}</UiNotice>
  <div class="estimates">
    <table class="table" aria-label="Fitted weather">
      <thead>
        <tr>
          <th v-for="heading in FIT_HEADINGS" :key="heading" scope="col">{{ heading }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="([label, ...cells], row) in fitRows(fit)" :key="row">
          <th scope="row">{{ label }}</th>
          <td v-for="(cell, k) in cells" :key="k">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
  </div>
  <UiNotice v-for="warning in fit.warnings" :key="warning" tone="warning">{{ warning }}</UiNotice>
  <div class="row wrap">
    <UiButton
      :icon="CloudSun"
      :variant="fit.quality.verdict === 'poor' ? undefined : 'primary'"
      :disabled="isOutdated"
      @click="useWeather"
    >
      Use this weather
    </UiButton>
    <UiButton v-if="fit.site" :icon="MapPin" :disabled="isOutdated" @click="isKeeping = true"
      >Keep as a site…</UiButton
    >
  </div>
  <FigureGrid :figures :busy :wide="figures.length === 1" />
  <ul class="muted assumptions" aria-label="Held and assumed">
    <li v-for="assumption in fit.assumptions" :key="assumption">{{ assumption }}</li>
  </ul>
  <SiteDialog
    v-if="isKeeping && fit.site"
    :site="fit.site"
    is-new
    @saved="useSite"
    @close="isKeeping = false"
  />
</template>

<style scoped>
.estimates {
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
  font-variant-numeric: tabular-nums;
}
.assumptions {
  margin: 0;
  padding-left: 18px;
  font-size: 12px;
  list-style: disc;
}
</style>
