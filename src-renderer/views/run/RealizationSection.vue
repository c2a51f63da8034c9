<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed, ref } from 'vue';
import { combinerTexts } from '#core/scenario/combiner-label.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { NumberField, UiButton, UiNotice, UiPanel, UiSelect } from '#renderer/components/ui/index.ts';
import { formatDb, formatDuration } from '#core/units/format.ts';
import PhasePanels from './PhasePanels.vue';
import SymbolPanels from './SymbolPanels.vue';
import { useReplay } from './use-replay.ts';

const { id, scenario } = defineProps<{ id: string; scenario: Scenario }>();

const { realization, combiner, replay, error, busy, seconds, start, cancel } = useReplay(id, scenario);
const stretch = ref<'steady' | 'whole'>('steady');
const combiners = combinerTexts(scenario).map((label, value) => ({
  label,
  value,
}));
const duration = computed(() => formatDuration(Math.ceil(seconds.value)));
</script>

<template>
  <UiPanel title="One realization" subtitle="Drawn again from the seed, exactly as the run drew it.">
    <template #actions>
      <span class="small numeric loss" role="status">
        <template v-if="busy">Replaying, about {{ duration }}…</template>
        <template v-else-if="replay">Combining loss {{ formatDb(replay[stretch].lossDb, 3) }}</template>
      </span>
      <UiButton
        v-if="busy || !replay"
        small
        :icon="busy ? undefined : Play"
        @click="busy ? cancel() : start()"
      >
        {{ busy ? 'Cancel' : `Replay (about ${duration})` }}
      </UiButton>
    </template>
    <div class="choices">
      <NumberField
        v-model="realization"
        label="Realization"
        integer
        :min="0"
        :max="scenario.realizations - 1"
      />
      <UiSelect v-model="combiner" label="Combiner" :options="combiners" />
      <UiSelect
        v-model="stretch"
        label="Symbols from"
        :options="{ steady: 'The last quarter', whole: 'The whole run' }"
      />
    </div>
    <UiNotice v-if="error" tone="danger">No replay: {{ error }}</UiNotice>
  </UiPanel>
  <div v-if="replay" class="stack" :class="{ stale: busy }" :aria-busy="busy">
    <SymbolPanels :scenario :replay :stretch="replay[stretch]" />
    <PhasePanels :scenario :instants="replay.instants" />
  </div>
</template>

<style scoped>
.choices {
  display: grid;
  grid-template-columns: 170px minmax(0, 1fr) 150px;
  align-items: start;
  gap: var(--gap);
}
.loss {
  margin-right: 4px;
  font-weight: 500;
}
.stale {
  opacity: 0.45;
  transition: opacity 0.15s 0.2s;
}
</style>
