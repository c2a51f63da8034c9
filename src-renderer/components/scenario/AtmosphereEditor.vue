<script setup lang="ts">
import { computed } from 'vue';
import type { Issue } from '#core/base/errors.ts';
import { fieldsOf } from '#core/fields/fields.ts';
import { isRecorded, MODEL_LABELS, RECORD_FIELDS, usesField } from '#core/scenario/atmosphere-models.ts';
import { atmosphereSchema } from '#core/scenario/schema.ts';
import { SchemaField, SchemaFields, UiSegmented } from '#renderer/components/ui/index.ts';
import { issueAt } from '#renderer/lib/issues.ts';
import RecordField from '../record/RecordField.vue';
import type { FormAtmosphere } from './form-scenario.ts';
import MeasuredStrength from './MeasuredStrength.vue';

const FIELDS = fieldsOf(atmosphereSchema);
const DIFFERENCE = FIELDS.model.help;

/** An empty field of the top wind shows the ground's value, which it then follows. */
const GROUND_WIND = { topWindSpeedMps: 'windSpeedMps', topWindFromDeg: 'windFromDeg' } as const;

const props = defineProps<{
  issues?: Issue[];
  compact?: boolean;
  /** For a view that shows both models at once: no choice of model, and every field. */
  bothModels?: boolean;
  /** With a site's weather: whether the site gives the strength, or it must be entered and has no default. */
  siteStrength?: 'given' | 'needed';
}>();
const atmosphere = defineModel<FormAtmosphere>({ required: true });

const model = computed({
  get: () => atmosphere.value.model,
  set: (model) => (atmosphere.value = { ...atmosphere.value, model }),
});

const isFree = (key: string) =>
  (props.bothModels ? !RECORD_FIELDS.some((field) => field === key) : usesField(atmosphere.value, key)) &&
  !(key === 'strength' && props.siteStrength === 'given');

/** A field that the model ignores or a site fills is hidden, unless it holds an error to mend. */
const shown = computed(() => {
  return Object.keys(atmosphereSchema.shape).filter(
    (key) => key !== 'model' && (isFree(key) || issueAt(props.issues, `atmosphere.${key}`)),
  );
});

const takesPoints = computed(() => isFree('windSpeedMps') && !isFree('apertureAveraging'));
</script>

<template>
  <div class="stack">
    <div v-if="!bothModels" class="field">
      <UiSegmented v-model="model" label="Atmosphere model" :options="MODEL_LABELS" />
      <p class="field-note">{{ DIFFERENCE }}</p>
    </div>
    <RecordField
      v-if="!bothModels && isRecorded(atmosphere)"
      :model-value="atmosphere.record"
      :error="issueAt(issues, 'atmosphere.record')"
      @update:model-value="atmosphere = { ...atmosphere, record: $event }"
    />
    <slot name="weather" />
    <SchemaFields
      v-if="shown.length > 0"
      v-model="atmosphere"
      :schema="atmosphereSchema"
      path="atmosphere"
      :only="shown"
      :issues
      :compact
    >
      <template v-if="siteStrength" #strength="{ field, value, error, set }">
        <SchemaField
          :field="{ ...field, default: undefined }"
          :model-value="value"
          :error
          :compact
          @update:model-value="set('strength', $event)"
        />
      </template>
      <template v-for="(ground, key) in GROUND_WIND" :key #[key]="{ field, value, error, set }">
        <SchemaField
          :field="{ ...field, default: atmosphere[ground] ?? FIELDS[ground].default }"
          :model-value="value"
          :error
          :compact
          @update:model-value="set(key, $event)"
        />
      </template>
    </SchemaFields>
    <p v-if="takesPoints" class="field-note">
      Aperture averaging, wind shear and slew do not apply to this model.
    </p>
    <div class="actions row wrap">
      <slot name="actions" />
      <MeasuredStrength v-if="isFree('strength')" v-model="atmosphere" />
    </div>
  </div>
</template>

<style scoped>
.actions:empty {
  display: none;
}
</style>
