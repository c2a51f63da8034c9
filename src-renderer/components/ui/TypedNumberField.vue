<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { describeRange } from '#core/fields/fields.ts';
import { rangeError } from '#renderer/lib/issues.ts';
import { readNumber, writeNumber, type Typed } from '#renderer/lib/number-text.ts';
import FormField from './FormField.vue';

const props = defineProps<{
  label: string;
  min: number;
  max: number;
  unit?: string;
  integer?: boolean;
  /** Whether it may be left empty. */
  optional?: boolean;
  placeholder?: string;
  error?: string;
  disabled?: boolean;
}>();

/** Whatever was typed, valid or not, so that the owner's schema can judge it. */
const model = defineModel<Typed>();

const text = ref(writeNumber(model.value));
watch(model, (value) => {
  if (value !== readNumber(text.value, props.unit)) text.value = writeNumber(value);
});

function onInput(event: Event) {
  text.value = (event.target as HTMLInputElement).value;
  model.value = readNumber(text.value, props.unit);
}

/** "m^(-1/3)" as a base and an exponent. */
const unitParts = computed(() => props.unit?.replace('(-', '(−').split(/\^\((.*)\)$/) ?? []);

const ownError = computed(() =>
  model.value === undefined && props.optional ? undefined : rangeError(model.value, props),
);
</script>

<template>
  <FormField v-slot="{ control }" :label :hint="describeRange({ min, max })" :error="error ?? ownError">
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
        <span v-if="unit" class="muted small"
          >{{ unitParts[0] }}<sup>{{ unitParts[1] }}</sup></span
        >
      </slot>
    </div>
  </FormField>
</template>

<style scoped>
.number {
  display: flex;
  align-items: center;
  gap: 6px;
  white-space: nowrap;
}
sup {
  line-height: 0;
}
input {
  flex: 1;
  width: 100%;
  min-width: 0;
  height: 100%;
  padding: 0;
  border: 0;
  outline: none;
  background: none;
}
</style>
