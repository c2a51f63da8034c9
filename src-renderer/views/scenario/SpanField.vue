<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue';
import { describeRange, type Field } from '#core/fields/fields.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import {
  isInSeconds,
  sampleRateOf,
  toSamples,
  type Span,
} from '#renderer/components/scenario/form-scenario.ts';
import { TypedNumberField, UiSegmented } from '#renderer/components/ui/index.ts';
import { formatDuration } from '#core/units/format.ts';
import { writeNumber, type Typed } from '#core/units/read.ts';
import { rangeError } from '#renderer/lib/issues.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';

const UNITS = [
  { value: false, label: 'samples' },
  { value: true, label: 's' },
];

const props = defineProps<{
  field: Field;
  error?: string;
  /** The count of samples in force while the field is empty, where the schema has no fixed default. */
  automatic?: number;
}>();
const span = defineModel<Span>();

const draft = useDraftStore();
const rateHz = computed(() => sampleRateOf(draft.input));
const samples = computed(() => toSamples(span.value, rateHz.value));
const fallback = computed(() => props.automatic ?? (props.field.default as number | undefined));
const range = computed(() => ({
  min: props.field.type === 'number' ? props.field.min : 0,
  max: LIMITS.samples,
  unit: 'samples',
  integer: true,
}));

/** An empty field starts in the duration's unit, and keeps its own once it has had one. */
const lastInSeconds = ref(isInSeconds(draft.input.samples));
watchEffect(() => {
  if (span.value !== undefined) lastInSeconds.value = isInSeconds(span.value);
});

const inSeconds = computed({
  get: () => lastInSeconds.value,
  set(toSeconds) {
    lastInSeconds.value = toSeconds;
    span.value = toSeconds ? { seconds: secondsOf(samples.value) } : samples.value;
  },
});
const typed = computed({
  get: () => (isInSeconds(span.value) ? span.value.seconds : span.value),
  set: (value) => (span.value = inSeconds.value ? { seconds: value } : value),
});

function secondsOf(count: Typed): Typed {
  return typeof count === 'number' ? Number((count / rateHz.value).toPrecision(15)) : count;
}

const problem = computed(
  () => props.error ?? (samples.value === undefined ? undefined : rangeError(samples.value, range.value)),
);
const equivalent = computed(() => {
  const count = samples.value ?? fallback.value;
  if (typeof count !== 'number') return '';
  return `= ${inSeconds.value ? `${writeNumber(count)} sample${count === 1 ? '' : 's'}` : formatDuration(count / rateHz.value)}`;
});
</script>

<template>
  <TypedNumberField
    v-model="typed"
    :label="field.label"
    :help="`${field.help} From ${describeRange(range)}.`"
    :hint="equivalent"
    :min="0"
    :max="Number.MAX_VALUE"
    :unit="inSeconds ? 's' : 'samples'"
    optional
    :placeholder="writeNumber(inSeconds ? secondsOf(fallback) : fallback) || 'default'"
    :error="problem"
  >
    <template #unit>
      <UiSegmented v-model="inSeconds" label="Unit" :options="UNITS" small class="in-field" />
    </template>
  </TypedNumberField>
</template>
