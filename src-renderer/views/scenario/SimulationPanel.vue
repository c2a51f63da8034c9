<script setup lang="ts">
import { Dices } from '@lucide/vue';
import { computed } from 'vue';
import { scenarioSchema, waveformSchema } from '#core/scenario/schema.ts';
import { spansOf } from '#core/fields/spans.ts';
import { SchemaField, SchemaFields, UiIconButton, UiPanel } from '#renderer/components/ui/index.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import ListItem from './ListItem.vue';
import SpanField from './SpanField.vue';

const SPANS = spansOf(scenarioSchema);

const draft = useDraftStore();

const waveform = computed({
  get: () => draft.input.waveform ?? waveformSchema.parse({}),
  set: (options) => (draft.input.waveform = options),
});
</script>

<template>
  <UiPanel title="Simulation">
    <SchemaFields
      :model-value="draft.input"
      :schema="scenarioSchema"
      :only="['samples', 'reportEvery', 'engine', 'realizations', 'seed']"
      :issues="draft.issues"
      @update:model-value="draft.replace"
    >
      <template #samples="{ error }">
        <SpanField v-model="draft.input.samples" :field="{ ...SPANS.samples, label: 'Duration' }" :error />
      </template>
      <template #reportEvery="{ error }">
        <SpanField
          v-model="draft.input.reportEvery"
          :field="SPANS.reportEvery"
          :error
          :automatic="draft.scenario?.reportEvery"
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
