<script setup lang="ts">
import { computed } from 'vue';
import type { Issue } from '#core/base/errors.ts';
import { fieldsOf } from '#core/fields/fields.ts';
import { MODEL_LABELS, usesField } from '#core/scenario/atmosphere-models.ts';
import { atmosphereSchema } from '#core/scenario/schema.ts';
import { SchemaFields, UiSegmented } from '#renderer/components/ui/index.ts';
import { issueAt } from '#renderer/lib/issues.ts';
import type { FormAtmosphere } from './form-scenario.ts';
import MeasuredStrength from './MeasuredStrength.vue';

const DIFFERENCE = fieldsOf(atmosphereSchema).model.help;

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
  return Object.keys(atmosphereSchema.shape).filter(
    (key) =>
      key !== 'model' &&
      (props.bothModels || usesField(atmosphere.value, key) || issueAt(props.issues, `atmosphere.${key}`)),
  );
});
</script>

<template>
  <div class="stack">
    <div v-if="!bothModels" class="field">
      <UiSegmented v-model="model" label="Atmosphere model" :options="MODEL_LABELS" />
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
