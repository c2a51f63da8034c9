<script setup lang="ts">
import { computed } from 'vue';
import { recordOptionsSchema, type RecordOptionsInput } from '#core/atmosphere/record/options.ts';
import type { RecordTable } from '#core/atmosphere/record/table.ts';
import type { Issue } from '#core/base/errors.ts';
import { fieldsOf } from '#core/fields/fields.ts';
import { SchemaFields, UiSelect } from '#renderer/components/ui/index.ts';

const props = defineProps<{
  table?: RecordTable;
  sheets: string[];
  hasTime: boolean;
  hasRealizations: boolean;
  issue?: Issue;
}>();
const options = defineModel<RecordOptionsInput>({ required: true });
const set = (changes: RecordOptionsInput) => (options.value = { ...options.value, ...changes });

const FIELDS = fieldsOf(recordOptionsSchema);
const WRAPPINGS = [
  { value: undefined, label: 'From the file' },
  { value: 'true', label: 'Yes' },
  { value: 'false', label: 'No' },
];

const selects = computed(() =>
  (['unit', 'timeUnit', 'decimal'] as const)
    .filter((key) => key !== 'timeUnit' || props.hasTime)
    .map((key) => {
      const field = FIELDS[key];
      const choices = Object.entries(field.type === 'choice' ? field.choices : {});
      const unset = { value: undefined, label: props.issue?.path === key ? 'Choose…' : 'From the file' };
      return { key, field, choices: [unset, ...choices.map(([value, label]) => ({ value, label }))] };
    }),
);
const numbers = computed(() => [
  ...(props.table && !props.hasTime ? ['intervalS'] : []),
  ...(props.hasRealizations ? ['realization'] : []),
]);
</script>

<template>
  <SchemaFields v-model="options" class="settings" :schema="recordOptionsSchema" :only="numbers" compact>
    <template #before>
      <UiSelect
        v-for="{ key, field, choices } in selects"
        :key
        :label="field.label"
        :help="field.help"
        compact
        :options="choices"
        :model-value="options[key] as string"
        @update:model-value="set({ [key]: $event })"
      />
      <UiSelect
        :label="FIELDS.wrapped.label"
        :help="FIELDS.wrapped.help"
        compact
        :options="WRAPPINGS"
        :model-value="options.wrapped?.toString()"
        @update:model-value="set({ wrapped: $event === undefined ? undefined : $event === 'true' })"
      />
      <UiSelect
        v-if="sheets.length > 1"
        label="Sheet"
        :options="sheets.map((name) => ({ value: name, label: name }))"
        :model-value="options.sheet ?? table?.sheet"
        @update:model-value="set({ sheet: $event, columns: undefined })"
      />
    </template>
  </SchemaFields>
</template>

<style scoped>
.settings {
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 8px 10px;
}
</style>
