<script setup lang="ts">
import { computed, provide } from 'vue';
import type { Issue } from '#core/base/errors.ts';
import { unitWarnings } from '#core/planning/unit-warnings.ts';
import { signalSchema } from '#core/scenario/schema.ts';
import LayoutPicker from '#renderer/components/array/LayoutPicker.vue';
import SourceEditor from '#renderer/components/scenario/SourceEditor.vue';
import { FORM_WARNINGS, NumberField, SchemaFields } from '#renderer/components/ui/index.ts';
import AtmosphereWithWeather from '#renderer/components/weather/AtmosphereWithWeather.vue';
import { useDraftStore } from '#renderer/stores/draft.ts';

defineProps<{ issues: Issue[] }>();
const thresholdDeg = defineModel<number>('thresholdDeg', { required: true });
const draft = useDraftStore();
provide(
  FORM_WARNINGS,
  computed(() => (draft.scenario ? unitWarnings(draft.scenario) : [])),
);
</script>

<template>
  <aside class="parameters" aria-label="Parameters">
    <section class="stack">
      <h2>Turbulence</h2>
      <AtmosphereWithWeather :issues compact both-models />
    </section>
    <section class="stack">
      <h2>Source</h2>
      <SourceEditor v-model="draft.input.source" :issues compact />
    </section>
    <section class="stack">
      <h2>Sampling</h2>
      <div class="field-grid">
        <SchemaFields
          v-model="draft.input.signal"
          :schema="signalSchema"
          path="signal"
          :only="['sampleRateHz']"
          :issues
          compact
        />
        <NumberField
          v-model="thresholdDeg"
          label="Threshold"
          help="The phase change whose chance the Chebyshev bound limits (Eq. 45)."
          unit="°"
          :min="0.001"
          :max="360"
          compact
        />
      </div>
    </section>
    <section class="stack">
      <h2>Array</h2>
      <LayoutPicker v-model="draft.input.layout" :issues />
    </section>
  </aside>
</template>

<style scoped>
.parameters {
  overflow-y: auto;
  border-right: 1px solid var(--border);
  background: var(--surface);
}
section {
  padding: 12px;
}
section + section {
  border-top: 1px solid var(--border);
}
h2 {
  font-size: 13px;
}
.parameters :deep(.field-grid) {
  grid-template-columns: repeat(auto-fill, minmax(130px, 1fr));
  column-gap: 10px;
}
.parameters :deep(.field-grid > :has(.in-field)) {
  grid-column: 1 / -1;
}
</style>
