<script setup lang="ts">
import { computed } from 'vue';
import type { Issue } from '#core/base/errors.ts';
import { atmosphereSchema } from '#core/scenario/schema.ts';
import { SchemaFields, UiSegmented } from '#renderer/components/ui/index.ts';
import { issueAt } from '#renderer/lib/issues.ts';
import type { FormAtmosphere } from './form-scenario.ts';
import MeasuredStrength from './MeasuredStrength.vue';

const MODELS = { 'frozen-flow': 'Frozen flow', 'separable-ar': 'The paper’s', none: 'None' };
const DIFFERENCE =
  'Frozen flow drifts one screen over the array; the paper’s separable model changes the phase between ' +
  'antennas far too slowly, so it understates combining loss.';

const props = defineProps<{
  issues?: Issue[];
  compact?: boolean;
  /** For a view that shows both models at once: no choice of model, and every field. */
  bothModels?: boolean;
}>();
const atmosphere = defineModel<FormAtmosphere>({ required: true });

const model = computed({
  get: () => atmosphere.value.model,
  set: (model) => (atmosphere.value = { ...atmosphere.value, model }),
});

/** A field that the model ignores is hidden, unless it holds an error to mend. */
const shown = computed(() => {
  const isUsed = (key: string) =>
    key === 'arOrder' ? model.value === 'separable-ar' : model.value !== 'none';
  return Object.keys(atmosphereSchema.shape).filter(
    (key) =>
      key !== 'model' && (props.bothModels || isUsed(key) || issueAt(props.issues, `atmosphere.${key}`)),
  );
});
</script>

<template>
  <div class="stack">
    <div v-if="!bothModels" class="field">
      <UiSegmented v-model="model" label="Atmosphere model" :options="MODELS" />
      <p class="field-note">{{ DIFFERENCE }}</p>
    </div>
    <SchemaFields
      v-if="shown.length > 0"
      v-model="atmosphere"
      :schema="atmosphereSchema"
      path="atmosphere"
      :only="shown"
      :issues
      :compact
    />
    <div v-if="shown.includes('strength')"><MeasuredStrength v-model="atmosphere" /></div>
  </div>
</template>
