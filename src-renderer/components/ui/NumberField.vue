<script setup lang="ts">
import { ref, watch } from 'vue';
import { rangeError } from '#renderer/lib/issues.ts';
import type { Typed } from '#core/units/read.ts';
import TypedNumberField from './TypedNumberField.vue';

const {
  min = -1e15,
  max = 1e15,
  integer,
  optional,
} = defineProps<{ label: string; min?: number; max?: number; integer?: boolean; optional?: boolean }>();

/** Only ever set to a valid number, or to undefined if optional. Other text stays in the field, with its error. */
const model = defineModel<number>();

const typed = ref<Typed>(model.value);
watch(model, (value) => (typed.value = value));

function accept(value: Typed) {
  typed.value = value;
  if (typeof value === 'string') return;
  if (value === undefined ? optional : !rangeError(value, { min, max, integer })) model.value = value;
}
</script>

<template>
  <TypedNumberField
    :model-value="typed"
    :label
    :min
    :max
    :integer
    :optional
    v-bind="max === 1e15 ? { hint: '' } : {}"
    @update:model-value="accept"
  />
</template>
