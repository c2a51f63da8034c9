<script setup lang="ts" generic="Section extends object">
import { computed } from 'vue';
import type { z } from 'zod';
import type { Issue } from '#core/base/errors.ts';
import { fieldsOf } from '#core/fields/fields.ts';
import { issueAt } from '#renderer/lib/issues.ts';
import SchemaField from './SchemaField.vue';
import WarnedField from './WarnedField.vue';

const props = defineProps<{
  schema: z.ZodObject;
  /** The keys to show, in order. By default, all that are described. */
  only?: string[];
  omit?: string[];
  issues?: Issue[];
  /** Where this section sits in the issues' paths, such as `combiners[1]`. */
  path?: string;
  compact?: boolean;
}>();

/** Replaced on each edit by a copy that holds what was typed, valid or not. An emptied field loses its key. */
const model = defineModel<Section>({ required: true });

const fields = computed(() => fieldsOf(props.schema));
const keys = computed(() =>
  (props.only ?? Object.keys(fields.value)).filter(
    (key) => key in fields.value && !props.omit?.includes(key),
  ),
);
const valueOf = (key: string) => (model.value as Record<string, unknown>)[key];
const pathOf = (key: string) => (props.path ? `${props.path}.${key}` : key);
const errorOf = (key: string) => issueAt(props.issues, pathOf(key));

function set(key: string, value: unknown) {
  const entries = Object.entries({ ...model.value, [key]: value });
  model.value = Object.fromEntries(entries.filter((entry) => entry[1] !== undefined)) as Section;
}
</script>

<template>
  <div class="field-grid">
    <slot name="before" />
    <WarnedField v-for="key in keys" :key :path="pathOf(key)">
      <slot :name="key" :field="fields[key]" :value="valueOf(key)" :error="errorOf(key)" :set>
        <SchemaField
          :field="fields[key]"
          :model-value="valueOf(key)"
          :error="errorOf(key)"
          :compact
          @update:model-value="set(key, $event)"
        />
      </slot>
    </WarnedField>
    <slot />
  </div>
</template>
