<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { describeRange } from '#core/fields/fields.ts';
import { dimensionOf, unitOf, type Dimension } from '#core/units/dimensions.ts';
import { unitSymbol } from '#core/units/format.ts';
import { hasUnit, readNumber, writeNumber, type Typed } from '#core/units/read.ts';
import { rangeError } from '#renderer/lib/issues.ts';
import FormField from './FormField.vue';

const props = defineProps<{
  label: string;
  min: number;
  max: number;
  /** What it measures. A unit will do instead. */
  dimension?: Dimension;
  unit?: string;
  integer?: boolean;
  /** A word that it takes in place of a number. */
  word?: string;
  /** Whether it may be left empty. */
  optional?: boolean;
  placeholder?: string;
  error?: string;
  disabled?: boolean;
}>();

/** Whatever was typed, valid or not, so that the owner's schema can judge it. */
const model = defineModel<Typed>();

const measures = computed(() => props.dimension ?? dimensionOf(props.unit));
const text = ref(writeNumber(model.value));
watch(model, (value) => {
  if (value !== readNumber(text.value, measures.value)) text.value = writeNumber(value);
});

function onInput(event: Event) {
  text.value = (event.target as HTMLInputElement).value;
  model.value = readNumber(text.value, measures.value);
}

/** Left out while the text has a unit of its own, which may be another. */
const suffix = computed(() => {
  const unit = props.unit ?? unitOf(props.dimension);
  return unit && !hasUnit(text.value) ? unitSymbol(unit) : '';
});

const ownError = computed(() =>
  model.value === undefined && props.optional
    ? undefined
    : rangeError(model.value, { ...props, dimension: measures.value }),
);
</script>

<template>
  <FormField v-slot="{ control }" :label :hint="describeRange({ min, max, word })" :error="error ?? ownError">
    <div class="input number">
      <input
        v-bind="control"
        :value="text"
        :placeholder
        :disabled
        autocomplete="off"
        spellcheck="false"
        @input="onInput"
      />
      <slot name="unit">
        <span v-if="suffix" class="muted small">{{ suffix }}</span>
      </slot>
    </div>
  </FormField>
</template>
