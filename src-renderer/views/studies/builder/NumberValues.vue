<script setup lang="ts">
import type { Issue } from '#core/base/errors.ts';
import { describeRange, type NumberField } from '#core/fields/fields.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import { countsSamples } from '#core/fields/spans.ts';
import { TextField, TypedNumberField, UiSelect } from '#renderer/components/ui/index.ts';
import { issueAt } from '#renderer/lib/issues.ts';
import { readList, type Spacing, type VariationForm } from './variation-form.ts';

const SPACINGS: Record<Spacing, string> = { linear: 'Linear range', log: 'Log range', list: 'List' };
const ENDS = { from: 'From', to: 'To' };
const TIMES_TOO = 'Samples, or times such as 0.5 s.';

defineProps<{ variation: VariationForm; field: NumberField; issues: Issue[] }>();
defineEmits<{ changeValues: [Partial<VariationForm>] }>();
</script>

<template>
  <div class="number-values">
    <UiSelect
      :model-value="variation.spacing"
      label="Over"
      :options="SPACINGS"
      @update:model-value="$emit('changeValues', { spacing: $event })"
    />
    <TextField
      v-if="variation.spacing === 'list'"
      :model-value="variation.list"
      class="list"
      label="Values, between commas"
      :hint="describeRange(field)"
      placeholder="such as 10, 30, 100"
      :help="countsSamples(field) ? TIMES_TOO : undefined"
      :error="
        readList(variation.list).advice ?? issues.find(({ path }) => path.startsWith('values['))?.message
      "
      @update:model-value="$emit('changeValues', { list: $event ?? '' })"
    />
    <template v-else>
      <TypedNumberField
        v-for="(label, end) in ENDS"
        :key="end"
        :model-value="variation[end]"
        :label
        :min="field.min"
        :max="field.max"
        :dimension="field.dimension"
        :help="end === 'from' && countsSamples(field) ? TIMES_TOO : undefined"
        :error="issueAt(issues, end)"
        @update:model-value="$emit('changeValues', { [end]: $event })"
      />
      <TypedNumberField
        :model-value="variation.steps"
        label="Steps"
        :min="2"
        :max="LIMITS.sweepPoints"
        integer
        @update:model-value="$emit('changeValues', { steps: $event })"
      />
    </template>
  </div>
</template>

<style scoped>
.number-values {
  display: grid;
  grid-template-columns: 116px repeat(2, minmax(0, 1fr)) 104px;
  gap: var(--gap);
}
.list {
  grid-column: 2 / -1;
}
</style>
