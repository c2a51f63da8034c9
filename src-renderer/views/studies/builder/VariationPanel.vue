<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import { isCalm } from '#core/scenario/atmosphere-models.ts';
import {
  FormField,
  UiButton,
  UiCheckbox,
  UiIconButton,
  UiNotice,
  UiPanel,
} from '#renderer/components/ui/index.ts';
import LayoutValues from './LayoutValues.vue';
import NumberValues from './NumberValues.vue';
import { useStudyForm } from './study-form.ts';
import type { VariationForm } from './variation-form.ts';

const SHOWN_VALUES = 12;

const { place } = defineProps<{ place: number }>();
const form = useStudyForm();

const variation = computed(() => form.variations[place]);
const variable = computed(() => form.variableOf(variation.value.parameter));
const field = computed(() => variable.value?.field);
const title = computed(() => (place === 0 ? 'Parameter' : 'Second parameter'));
const groups = computed(() => {
  const listed = new Map(
    [...form.variables, ...(variable.value ? [variable.value] : [])].map((each) => [each.key, each]),
  );
  const all = [...listed.values()];
  return [...new Set(all.map(({ group }) => group))].map((name) => ({
    name,
    members: all.filter(({ group }) => group === name),
  }));
});

/** By their paths within this variation. */
const issues = computed(() =>
  form.checked.issues
    .filter(({ path }) => path.startsWith(`vary[${place}]`))
    .map(({ path, message }) => ({ path: path.replace(/^vary\[\d\]\.?/, ''), message })),
);
const errorAt = (pattern: RegExp) => issues.value.find(({ path }) => pattern.test(path))?.message;

const preview = computed(() => {
  const texts = form.checked.value?.[place].texts ?? [];
  return (
    texts.length > SHOWN_VALUES ? [...texts.slice(0, SHOWN_VALUES - 2), '…', texts.at(-1)] : texts
  ).join(' · ');
});
const companions = computed(() =>
  Object.entries(variation.value.kept.with ?? {})
    .map(([key, values]) => `${form.variableOf(key)?.label ?? key} ${values.join(', ')}`)
    .join('; '),
);

const hasNoEffect = computed(
  () =>
    variation.value.parameter.startsWith('atmosphere.') &&
    form.base &&
    isCalm(form.base.atmosphere) &&
    form.variations.every(({ parameter }) => parameter !== 'atmosphere.model'),
);

function change(part: Partial<VariationForm>) {
  form.variations = form.variations.with(place, { ...variation.value, ...part, suggested: false });
}

function tick(choice: string, ticked?: boolean) {
  const others = variation.value.choices.filter((each) => each !== choice);
  change({ choices: ticked ? [...others, choice] : others });
}
</script>

<template>
  <UiPanel :title :subtitle="field?.type === 'number' ? preview : undefined">
    <template #actions>
      <UiIconButton
        v-if="!form.kind.needsParameter || form.variations.length > 1"
        :icon="X"
        :label="`Remove the ${title.toLowerCase()}`"
        small
        @click="form.variations = form.variations.toSpliced(place, 1)"
      />
    </template>
    <FormField
      v-slot="{ control }"
      label="Vary"
      :help="field?.type === 'layout' ? undefined : field?.help"
      :error="errorAt(/^(parameter)?$/)"
    >
      <select
        v-bind="control"
        class="input"
        :value="variation.parameter"
        @change="form.setParameter(place, ($event.target as HTMLSelectElement).value)"
      >
        <optgroup v-for="{ name, members } in groups" :key="name" :label="name">
          <option v-for="{ key, label } in members" :key :value="key">{{ label }}</option>
        </optgroup>
      </select>
    </FormField>
    <NumberValues
      v-if="field?.type === 'number'"
      :key="variation.parameter"
      :variation
      :field
      :issues
      @change-values="change"
    />
    <LayoutValues
      v-else-if="field?.type === 'layout'"
      :model-value="variation.layouts"
      @update:model-value="change({ layouts: $event })"
    />
    <fieldset v-else-if="field" class="row wrap" aria-label="Values">
      <UiCheckbox
        v-for="(label, choice) in field.choices"
        :key="choice"
        :model-value="variation.choices.includes(choice)"
        :label
        @update:model-value="tick(choice, $event)"
      />
    </fieldset>
    <p v-if="field?.type !== 'number' && errorAt(/^values/)" class="field-note field-error" role="alert">
      Choose at least one.
    </p>
    <UiNotice v-if="hasNoEffect" tone="warning">
      The scenario has no atmosphere, so this parameter changes nothing.
    </UiNotice>
    <UiNotice v-if="companions" :tone="errorAt(/^with/) ? 'danger' : 'info'">
      Along with it: {{ companions }}. {{ errorAt(/^with/) && `This ${errorAt(/^with/)}.` }}
      <template #actions>
        <UiButton small @click="change({ kept: { ...variation.kept, with: undefined } })">Drop</UiButton>
      </template>
    </UiNotice>
  </UiPanel>
</template>

<style scoped>
fieldset {
  column-gap: 20px;
}
</style>
