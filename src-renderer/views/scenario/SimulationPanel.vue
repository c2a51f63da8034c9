<script setup lang="ts">
import { Dices } from '@lucide/vue';
import { computed } from 'vue';
import { scenarioSchema, waveformSchema } from '#core/scenario/schema.ts';
import { fieldsOf } from '#core/fields/fields.ts';
import { spansOf } from '#core/fields/spans.ts';
import { SchemaField, SchemaFields, UiIconButton, UiPanel, UiSelect } from '#renderer/components/ui/index.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import ListItem from './ListItem.vue';
import SpanField from './SpanField.vue';

const SPANS = spansOf(scenarioSchema);

const draft = useDraftStore();

const engines = computed(() => {
  const field = fieldsOf(scenarioSchema).engine;
  const labels = field.type === 'choice' ? field.choices : {};
  const chosen = draft.input.engine === undefined && draft.scenario?.engine;
  return [
    { value: undefined, label: chosen ? `Automatic: ${labels[chosen]}` : 'Automatic' },
    ...scenarioSchema.shape.engine.unwrap().options.map((value) => ({ value, label: labels[value] })),
  ];
});

const waveform = computed({
  get: () => draft.input.waveform ?? waveformSchema.parse({}),
  set: (options) => (draft.input.waveform = options),
});
</script>

<template>
  <UiPanel title="Simulation" subtitle="Empty fields follow the rest of the scenario">
    <SchemaFields
      :model-value="draft.input"
      :schema="scenarioSchema"
      :only="['samples', 'reportEvery', 'engine', 'realizations', 'seed']"
      :issues="draft.issues"
      @update:model-value="draft.replace"
    >
      <template #samples="{ error }">
        <SpanField
          v-model="draft.input.samples"
          :field="{ ...SPANS.samples, label: 'Duration' }"
          :error
          :automatic="draft.countAt('samples')"
        />
      </template>
      <template #reportEvery="{ error }">
        <SpanField
          v-model="draft.input.reportEvery"
          :field="SPANS.reportEvery"
          :error
          :automatic="draft.scenario?.reportEvery"
        />
      </template>
      <template #engine="{ field, error }">
        <UiSelect
          v-model="draft.input.engine"
          :label="field.label"
          :help="field.help"
          :options="engines"
          :error
        />
      </template>
      <template #realizations="{ field, value, error, set }">
        <SchemaField
          :model-value="value"
          :field="{ ...field, default: draft.countAt('realizations') ?? field.default }"
          :error
          @update:model-value="set('realizations', $event)"
        />
      </template>
      <template #seed="{ field, value, error, set }">
        <SchemaField
          :model-value="value"
          :field
          :error
          hint="0 to 9e15"
          @update:model-value="set('seed', $event)"
        >
          <template #unit>
            <UiIconButton
              :icon="Dices"
              label="Draw a new seed"
              small
              class="in-field"
              @click="draft.reseed"
            />
          </template>
        </SchemaField>
      </template>
    </SchemaFields>
    <ListItem
      v-if="draft.input.engine === 'waveform'"
      name="Waveform"
      title="Waveform"
      help="Pulse shaping, delays and the matched filter."
    >
      <SchemaFields v-model="waveform" :schema="waveformSchema" path="waveform" :issues="draft.issues" />
    </ListItem>
  </UiPanel>
</template>
