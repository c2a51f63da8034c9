<script setup lang="ts">
import { computed } from 'vue';
import { parametersOf, parameterText } from '#core/analysis/parameters.ts';
import { describeLayout } from '#core/array/describe-layout.ts';
import { usesField } from '#core/scenario/atmosphere-models.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import type { RunSummary } from '#main/api/types.ts';
import ArrayMap from '#renderer/components/array/ArrayMap.vue';
import { UiPanel } from '#renderer/components/ui/index.ts';

const { run } = defineProps<{ run: RunSummary; scenario?: Scenario }>();

const groups = computed(() => {
  const parameters = parametersOf([run.parameters]);
  return [...new Set(parameters.map(({ group }) => group))].map((name) => ({
    name,
    members: parameters.filter(({ group }) => group === name),
  }));
});
</script>

<template>
  <div class="stack">
    <UiPanel v-if="run.notes || run.tags.length > 0" title="Notes">
      <p v-if="run.notes" class="notes">{{ run.notes }}</p>
      <div v-if="run.tags.length > 0" class="row wrap">
        <span v-for="tag in run.tags" :key="tag" class="badge truncate">{{ tag }}</span>
      </div>
    </UiPanel>
    <UiPanel v-if="scenario" title="Array" :subtitle="describeLayout(scenario.layout)" flush>
      <div class="map">
        <ArrayMap
          :antennas="scenario.layout.antennas"
          :wind-from-deg="
            usesField(scenario.atmosphere, 'windFromDeg') ? scenario.atmosphere.windFromDeg : undefined
          "
          :source-azimuth-deg="scenario.source.elevationDeg < 90 ? scenario.source.azimuthDeg : undefined"
          :label="describeLayout(scenario.layout)"
        />
      </div>
    </UiPanel>
    <UiPanel title="Parameters">
      <div v-for="{ name, members } in groups" :key="name">
        <h3>{{ name }}</h3>
        <dl class="readouts small">
          <template v-for="parameter in members" :key="parameter.key">
            <dt>{{ parameter.label }}</dt>
            <dd>{{ parameterText(parameter, run.parameters) }}</dd>
          </template>
        </dl>
      </div>
    </UiPanel>
  </div>
</template>

<style scoped>
.notes {
  white-space: pre-wrap;
}
.notes,
dd {
  overflow-wrap: anywhere;
}
.map {
  height: 280px;
}
h3 {
  margin-bottom: 4px;
  font-size: 12px;
}
.readouts {
  gap: 2px 12px;
}
</style>
