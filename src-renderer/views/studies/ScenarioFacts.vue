<script setup lang="ts">
import { computed } from 'vue';
import { describeLayout } from '#core/array/describe-layout.ts';
import { combinerTexts } from '#core/scenario/combiner-label.ts';
import type { ScenarioDraft } from '#core/scenario/schema.ts';
import { siteLabel } from '#core/scenario/weather.ts';
import { inSentence } from '#core/study/axis.ts';
import { findVariable, valueOf } from '#core/study/variables.ts';
import { formatCount, formatQuantity } from '#core/units/format.ts';
import { countsSamples } from '#core/fields/spans.ts';
import { formatSpan, type Span } from '#core/units/span.ts';
import { isRecorded, isTurbulent } from '#core/scenario/atmosphere-models.ts';
import { recordLabel } from '#core/scenario/record.ts';

const {
  scenario,
  setsLength,
  varied = [],
  combiners,
} = defineProps<{
  scenario: ScenarioDraft;
  /** The study sets each run's length, so the scenario's is not shown. */
  setsLength: boolean;
  /** The paths that the study varies. The scenario's own values for them are not shown. */
  varied?: string[];
  /** The study's labels, if not the scenario's own. */
  combiners?: string[];
}>();

function fact(key: string, words = (text: string) => text): string {
  const { label, field } = findVariable(scenario, key);
  if (varied.includes(key)) return `varied ${inSentence(label)}`;
  const value = valueOf(scenario, key);
  if (field.type === 'choice') return words(field.choices[String(value)]);
  if (field.type === 'number' && countsSamples(field)) return words(formatSpan(value as Span));
  return words(formatQuantity(Number(value), field.type === 'number' ? field.unit : undefined));
}

/** Nothing, for a field that the scenario does without. */
const given = (key: string, words?: (text: string) => string) =>
  valueOf(scenario, key) === undefined ? [] : [fact(key, words)];

const facts = computed(() => {
  const { layout, atmosphere, signal, weather: site } = scenario;
  const changes = varied.some((key) => key.startsWith('layout.')) ? ', before it is varied' : '';
  const weather = [
    ...(site
      ? [
          varied.includes('weather.site') ? 'varied site' : siteLabel(site),
          fact('weather.percentile', (text) => `${text} weather`),
        ]
      : []),
    ...given('atmosphere.strength', (text) => `strength ${text}`),
    fact('atmosphere.windSpeedMps', (text) => `wind ${text}`),
  ];
  const hasWeather = isTurbulent(atmosphere) || varied.includes('atmosphere.model');
  const recorded =
    atmosphere.record && isRecorded(atmosphere)
      ? [recordLabel(atmosphere.record), ...given('atmosphere.recordStartS', (text) => `from ${text}`)]
      : [];
  const interferers = signal.interferers.length;
  return Object.entries({
    Layout: [varied.includes('layout') ? 'Varied' : describeLayout(layout) + changes],
    Source: [fact('source.carrierHz'), fact('source.elevationDeg', (text) => `${text} elevation`)],
    Atmosphere: [fact('atmosphere.model'), ...recorded, ...(hasWeather ? weather : [])],
    Signal: [
      fact('signal.sampleRateHz'),
      ...given('signal.snrDb', (text) => `${text} per antenna`),
      ...given('link.cn0DbHz', (text) => `${text} per antenna`),
      ...given('link.eirpDbw', (text) => `EIRP ${text}`),
      ...given('link.rangeKm', (text) => `range ${text}`),
      ...given('link.code'),
      ...given('link.codeRate', (text) => `code rate ${text}`),
      ...(interferers > 0 ? [formatCount(interferers, 'interferer')] : []),
    ],
    Combiners: [(combiners ?? combinerTexts(scenario)).join('; ')],
    ...(!setsLength && {
      Length: [
        fact('samples'),
        fact('realizations', () => formatCount(scenario.realizations, 'realization')),
      ],
    }),
  });
});
</script>

<template>
  <dl class="readouts">
    <template v-for="[term, parts] in facts" :key="term">
      <dt>{{ term }}</dt>
      <dd>{{ parts.join(', ') }}</dd>
    </template>
  </dl>
</template>

<style scoped>
.readouts dd {
  font-weight: 400;
  text-align: left;
  overflow-wrap: anywhere;
}
</style>
