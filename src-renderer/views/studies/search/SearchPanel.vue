<script setup lang="ts">
import { computed } from 'vue';
import { combinerTexts } from '#core/scenario/combiner-label.ts';
import { isWindowed } from '#core/scenario/combiner-kinds.ts';
import { searchSchema } from '#core/study/search/schema.ts';
import { SchemaFields, UiPanel, UiSelect } from '#renderer/components/ui/index.ts';
import { useStudyForm } from '../builder/study-form.ts';

const form = useStudyForm();

const combiners = computed(() => {
  const specs = form.base?.combiners ?? [];
  return [
    { value: undefined, label: 'Each that has a window' },
    ...(form.base ? combinerTexts(form.base) : []).map((label, value) => ({
      value,
      label,
      disabled: !isWindowed(specs[value]),
    })),
  ];
});
</script>

<template>
  <UiPanel title="Search" subtitle="Too short a window lets in noise, and too long a one the weather">
    <SchemaFields
      v-model="form.options"
      :schema="searchSchema"
      :only="['combiner', 'fromS', 'toS', 'perDecade', 'updateEvery', 'realizations']"
      :issues="form.checked.issues"
      path="bestIntegration"
    >
      <template #combiner="{ value, error, set }">
        <UiSelect
          :model-value="typeof value === 'number' ? value : undefined"
          label="Combiner"
          help="Its window and update interval are replaced. Its latency stays."
          :options="combiners"
          :error
          @update:model-value="set('combiner', $event)"
        />
      </template>
    </SchemaFields>
  </UiPanel>
</template>
