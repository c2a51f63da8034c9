<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { describeRange, type NumberField } from '#core/fields/fields.ts';
import { sampleRateOf } from '#core/scenario/times.ts';
import { formatCount, formatDuration } from '#core/units/format.ts';
import { readNumber, writeNumber, type Typed } from '#core/units/read.ts';
import { LONG_SPAN, secondsIn, timeOf, timeText } from '#core/units/span.ts';
import { toSamples } from '#renderer/components/scenario/form-scenario.ts';
import { FormField, UiSegmented } from '#renderer/components/ui/index.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';

const UNITS = [
  { value: false, label: 'samples' },
  { value: true, label: 's' },
];

const props = defineProps<{
  field: Pick<NumberField, 'label' | 'help' | 'min' | 'max' | 'unit'> & { default?: unknown };
  error?: string;
  /** The count of samples in force while the field is empty, where the schema has no fixed default. */
  automatic?: number;
}>();

/** A count of samples, a time such as "60 s", or text that is neither. */
const span = defineModel<Typed>();

const draft = useDraftStore();
const rateHz = computed(() => sampleRateOf(draft.input));
const fallback = computed(() => props.automatic ?? (props.field.default as number | undefined));

const isTime = (value: Typed) => secondsIn(value) !== undefined;

/** An empty field starts in seconds if the duration is a time or its own default is long. */
const suitsSeconds = () => isTime(draft.document.samples as Typed) || (props.automatic ?? 0) >= LONG_SPAN;
const inSeconds = ref(suitsSeconds());
const text = ref('');
/** Whether the text was typed since a unit was last chosen. */
let isFresh = false;
let isTouched = false;

// Once the user has typed here or chosen a unit, a change of unit would give the next number another meaning.
watch(suitsSeconds, (suits) => {
  if (!isTouched && span.value === undefined) inSeconds.value = suits;
});

/** A unit in the text overrules the chosen one. */
function read(): Typed {
  const bare = readNumber(text.value);
  if (typeof bare === 'number') return inSeconds.value ? timeText(bare) : bare;
  const seconds = secondsIn(text.value);
  return seconds === undefined ? readNumber(text.value, 'samples') : timeText(seconds);
}

watch(
  span,
  (value) => {
    if (value !== read()) [text.value, isFresh] = [writeNumber(secondsIn(value) ?? value), false];
    if (typeof value === 'number' || isTime(value)) inSeconds.value = isTime(value);
  },
  { immediate: true },
);

function onInput(event: Event) {
  isTouched = true;
  [text.value, isFresh] = [(event.target as HTMLInputElement).value, true];
  span.value = read();
}

/** A number that was just typed takes the unit. One that stood there keeps its length, and is converted. */
function chooseUnit(toSeconds?: boolean) {
  isTouched = true;
  if (toSeconds === inSeconds.value) return;
  const count = toSamples(span.value, rateHz.value);
  const takesUnit = isFresh && typeof readNumber(text.value) === 'number';
  if (!takesUnit && count !== undefined)
    text.value = writeNumber(toSeconds ? secondsIn(timeOf(count, rateHz.value)) : count);
  [inSeconds.value, isFresh] = [Boolean(toSeconds), false];
  span.value = read();
}

const equivalent = computed(() => {
  const count = span.value === undefined ? fallback.value : toSamples(span.value, rateHz.value);
  if (count === undefined) return '';
  return `= ${inSeconds.value ? formatCount(count, 'sample') : formatDuration(count / rateHz.value)}`;
});

const placeholder = computed(() => {
  if (fallback.value === undefined) return 'default';
  return writeNumber(inSeconds.value ? secondsIn(timeOf(fallback.value, rateHz.value)) : fallback.value);
});
</script>

<template>
  <FormField
    v-slot="{ control }"
    :label="field.label"
    :help="`${field.help} From ${describeRange(field)}.`"
    :hint="equivalent"
    :error
  >
    <div class="input number">
      <input
        v-bind="control"
        :value="text"
        :placeholder
        autocomplete="off"
        spellcheck="false"
        @input="onInput"
      />
      <UiSegmented
        :model-value="inSeconds"
        label="Unit"
        :options="UNITS"
        small
        class="in-field"
        @update:model-value="chooseUnit"
      />
    </div>
  </FormField>
</template>
