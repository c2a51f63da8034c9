<script setup lang="ts">
import { computed } from 'vue';
import type { Issue } from '#core/base/errors.ts';
import { usesSourceField } from '#core/scenario/atmosphere-models.ts';
import { sourceSchema } from '#core/scenario/schema.ts';
import { SchemaField, SchemaFields, UiSegmented } from '#renderer/components/ui/index.ts';
import { issueAt } from '#renderer/lib/issues.ts';
import type { FormAtmosphere, FormSource } from './form-scenario.ts';

/** Within the deep-space downlink allocations: 2.29–2.30, 8.40–8.45 and 31.8–32.3 GHz. */
const BANDS = [
  { value: 2.3e9, label: 'S' },
  { value: 8.4e9, label: 'X' },
  { value: 32e9, label: 'Ka' },
];

const props = defineProps<{
  issues?: Issue[];
  compact?: boolean;
  /** If given, the fields that its model ignores are hidden, unless they hold an error to mend. */
  atmosphere?: FormAtmosphere;
}>();
const source = defineModel<FormSource>({ required: true });

const hidden = computed(() =>
  Object.keys(sourceSchema.shape).filter(
    (key) =>
      props.atmosphere && !usesSourceField(props.atmosphere, key) && !issueAt(props.issues, `source.${key}`),
  ),
);

const carrierHz = computed({
  get: () => source.value.carrierHz,
  set: (carrierHz) => (source.value = { ...source.value, carrierHz }),
});
</script>

<template>
  <SchemaFields v-model="source" :schema="sourceSchema" path="source" :omit="hidden" :issues :compact>
    <template #carrierHz="{ field, error }">
      <SchemaField v-model="carrierHz" :field :error :compact>
        <template #unit>
          <span class="muted small">Hz</span>
          <UiSegmented v-model="carrierHz" label="Band" :options="BANDS" small class="in-field" />
        </template>
      </SchemaField>
    </template>
  </SchemaFields>
</template>
