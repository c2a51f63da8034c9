<script setup lang="ts">
import { ChartSpline, X } from '@lucide/vue';
import { computed, defineAsyncComponent, ref } from 'vue';
import { describeIssue, type Issue } from '#core/base/errors.ts';
import { signalWayOf } from '#core/scenario/link.ts';
import { weatherSchema, type Weather } from '#core/scenario/weather.ts';
import { formatDb, formatQuantity } from '#core/units/format.ts';
import { siteWeather } from '#core/weather/distribution.ts';
import { attempt } from '#renderer/lib/issues.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import { SchemaFields, UiButton, UiSegmented } from '../ui/index.ts';
import { DAYS, describeDay } from './days.ts';
import SitePicker from './SitePicker.vue';

const DistributionDialog = defineAsyncComponent(() => import('./DistributionDialog.vue'));

const props = defineProps<{
  issues?: Issue[];
  compact?: boolean;
  /** Whether the atmosphere's model takes no strength. */
  ignoresStrength?: boolean;
}>();
defineEmits<{ remove: [] }>();
const weather = defineModel<Weather>({ required: true });
const draft = useDraftStore();

const report = computed(() => {
  const { source, atmosphere } = draft.input;
  const { heightM, outerScaleM } = atmosphere;
  const setting = { source: { carrierHz: source.carrierHz }, atmosphere: { heightM, outerScaleM } };
  return attempt(() => siteWeather({ weather: weather.value, ...setting })).value;
});

const siteError = computed(() => {
  const issue = props.issues?.find(({ path }) => /^weather($|\.site|\.own)/.test(path));
  return issue && (issue.path.startsWith('weather.own') ? describeIssue(issue) : issue.message);
});

const attenuationUse = computed(() => {
  const { link } = draft.input;
  if (signalWayOf(link) !== 'budget') return '. It counts only in a link budget';
  return link?.zenithAttenuationDb === undefined ? '' : '. The link’s own overrides it';
});

const lines = computed(() => {
  if (!report.value) return [];
  const { site, lacking, zenithAttenuationDb: attenuation } = report.value;
  // A cloned run keeps the strength that it had, even if its preset has since been corrected.
  const strength = report.value.strength && (draft.scenario?.derived?.strength ?? report.value.strength);
  return [
    {
      label: 'Turbulence',
      value: strength && `C = ${formatQuantity(strength.value, 'm^(-1/3)', 3)}`,
      note:
        strength?.note ??
        `${site} ${lacking.strength}. The strength that you enter below holds on every kind of day`,
      ...(props.ignoresStrength && {
        value: 'Not used',
        note: 'This model of the atmosphere takes no strength',
      }),
    },
    {
      label: 'Attenuation',
      value: attenuation && `${formatDb(attenuation.value, 3)} at the zenith`,
      note: attenuation
        ? attenuation.note + attenuationUse.value
        : `${site} ${lacking.zenithAttenuationDb?.replace('source.carrierHz', 'the carrier')}. A link budget will ask for it`,
    },
  ];
});

const isPlotted = ref(false);
</script>

<template>
  <section class="weather stack" :class="{ compact }" aria-label="Weather">
    <SchemaFields
      v-model="weather"
      :schema="weatherSchema"
      path="weather"
      :only="['percentile']"
      :issues
      :compact
    >
      <template #before><SitePicker v-model="weather" :error="siteError" :compact /></template>
    </SchemaFields>
    <div class="row wrap">
      <UiSegmented
        :model-value="weather.percentile"
        label="Kind of day"
        :options="DAYS"
        :small="compact"
        @update:model-value="weather = { ...weather, percentile: $event }"
      />
      <span v-if="report" class="small">{{ describeDay(report) }}</span>
    </div>
    <dl v-if="report">
      <template v-for="{ label, value, note } in lines" :key="label">
        <dt class="muted">{{ label }}</dt>
        <dd>
          <span class="figure">{{ value ?? 'No figure' }}</span> <span class="field-note">{{ note }}.</span>
        </dd>
      </template>
    </dl>
    <div class="row wrap">
      <UiButton :icon="ChartSpline" small :disabled="!report" @click="isPlotted = true"
        >Distribution and sources…</UiButton
      >
      <UiButton :icon="X" small variant="ghost" @click="$emit('remove')">Use no site</UiButton>
    </div>
    <DistributionDialog v-if="isPlotted && report" v-model:open="isPlotted" :weather="report" />
  </section>
</template>

<style scoped>
.weather {
  padding-bottom: var(--gap);
  border-bottom: 1px solid var(--border);
}
dl {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-items: baseline;
  gap: 4px 16px;
}
.figure {
  display: inline-block;
  min-width: 160px;
  font-weight: 500;
}
.compact .figure {
  display: block;
}
</style>
