<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed, watch } from 'vue';
import { describeSite } from '#core/scenario/site.ts';
import { passSchema } from '#core/study/pass/schema.ts';
import { formatCount, formatDuration, formatFixed } from '#core/units/format.ts';
import { formatUtc, secondsOfUtc } from '#core/units/utc.ts';
import { api } from '#renderer/api/client.ts';
import { SchemaFields, TextField, UiIconButton, UiPanel } from '#renderer/components/ui/index.ts';
import { issueAt } from '#renderer/lib/issues.ts';
import { useAnswer } from '../builder/use-answer.ts';
import { usePassForm } from './pass-form.ts';

const form = usePassForm();
const {
  answer: found,
  issues,
  isPending,
} = useAnswer(
  () => form.view,
  (view, signal) => api('passes.list', { view }, signal),
);

const errorAt = (path: string) => issueAt([...form.window.issues, ...issues.value], path);
const siteEcho = computed(() => {
  const { value, whose } = form.site;
  return value && describeSite(value) + (whose ? `, the ${whose}’s own` : '');
});

const passes = computed(() =>
  (found.value?.passes ?? []).map(({ riseUtc, setUtc, peakElevationDeg }) => ({
    rise: formatUtc(secondsOfUtc(riseUtc)).slice(0, -3),
    length: formatDuration(secondsOfUtc(setUtc) - secondsOfUtc(riseUtc)),
    peak: `${formatFixed(peakElevationDeg, 0)}°`,
  })),
);
const number = computed({
  get: () => Number(form.options.number ?? 1),
  set: (value) => (form.options = { ...form.options, number: value }),
});
watch(passes, ({ length }) => {
  if (length > 0 && number.value > length) number.value = 1;
});
</script>

<template>
  <UiPanel title="Site and dates">
    <template #actions>
      <UiIconButton :icon="ChevronLeft" label="Earlier dates" small @click="form.stepWindow(-1)" />
      <UiIconButton :icon="ChevronRight" label="Later dates" small @click="form.stepWindow(1)" />
    </template>
    <SchemaFields
      v-model="form.options"
      class="fields"
      :schema="passSchema"
      :only="['minElevationDeg']"
      :issues="form.window.issues"
      compact
    >
      <template #before>
        <TextField
          v-model="form.typed.site"
          class="site"
          label="Site"
          hint="latitude, longitude, height"
          placeholder="such as 35.34 N, 116.87 W, 960 m"
          :help="siteEcho"
          :error="form.site.issues[0]?.message ?? errorAt('site')"
        />
        <TextField v-model="form.typed.fromUtc" label="From (UTC)" :error="errorAt('fromUtc')" />
        <TextField v-model="form.typed.toUtc" label="To (UTC)" :error="errorAt('toUtc')" />
      </template>
    </SchemaFields>
    <div v-if="found" role="radiogroup" aria-label="Passes" :aria-busy="isPending">
      <p class="pass field-note">
        <span>{{ formatCount(passes.length, 'pass', 'passes') }}</span>
        <template v-if="passes.length > 0"><span>Length</span><span>Peak</span></template>
      </p>
      <div class="passes">
        <label v-for="({ rise, length, peak }, k) in passes" :key="k" class="pass numeric">
          <span class="row"
            ><input v-model="number" type="radio" name="pass" :value="k + 1" />{{ rise }}</span
          >
          <span>{{ length }}</span>
          <span>{{ peak }}</span>
        </label>
      </div>
    </div>
  </UiPanel>
</template>

<style scoped>
.fields {
  grid-template-columns: 1fr 1fr;
}
.site {
  grid-column: 1 / -1;
}
.passes {
  max-height: 170px;
  overflow-y: auto;
}
.pass {
  display: grid;
  grid-template-columns: 1fr auto 40px;
  gap: 8px;
  padding: 3px 6px;
  border-radius: var(--radius);
}
.pass > :not(:first-child) {
  text-align: right;
}
label:hover {
  background: var(--surface-2);
}
label:has(:checked) {
  background: var(--accent-soft);
}
input {
  margin: 0;
  accent-color: var(--accent);
}
</style>
