<script setup lang="ts">
import type { Field } from '#core/fields/fields.ts';
import { writeNumber, type Typed } from '#core/units/read.ts';
import TextField from './TextField.vue';
import TypedNumberField from './TypedNumberField.vue';
import UiCheckbox from './UiCheckbox.vue';
import UiSelect from './UiSelect.vue';

defineProps<{ field: Field; error?: string; compact?: boolean }>();
const model = defineModel<unknown>();
</script>

<template>
  <TypedNumberField
    v-if="field.type === 'number'"
    :model-value="model as Typed"
    :label="field.label"
    :help="field.help"
    :min="field.min"
    :max="field.max"
    :dimension="field.dimension"
    :integer="field.integer"
    :word="field.word"
    :optional="field.optional || field.default !== undefined"
    :placeholder="writeNumber(field.default as Typed)"
    :error
    :compact
    @update:model-value="model = $event"
  >
    <template #unit><slot name="unit" /></template>
  </TypedNumberField>
  <UiSelect
    v-else-if="field.type === 'choice'"
    :model-value="String(model ?? field.default)"
    :label="field.label"
    :help="field.help"
    :options="field.choices"
    :error
    :compact
    @update:model-value="model = $event"
  />
  <UiCheckbox
    v-else-if="field.type === 'flag'"
    :model-value="Boolean(model ?? field.default)"
    :label="field.label"
    :help="compact ? undefined : field.help"
    @update:model-value="model = $event"
  />
  <TextField
    v-else
    :model-value="String(model ?? '')"
    :label="field.label"
    :help="field.help"
    :error
    :compact
    @update:model-value="model = $event || undefined"
  />
</template>
