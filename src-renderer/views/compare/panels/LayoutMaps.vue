<script setup lang="ts">
import { computed } from 'vue';
import { describeLayout } from '#core/array/describe-layout.ts';
import { extent } from '#core/array/geometry.ts';
import ArrayMap from '#renderer/components/array/ArrayMap.vue';
import { UiCheckbox } from '#renderer/components/ui/index.ts';
import { useSetting } from '#renderer/stores/settings.ts';
import { distinctLayouts } from './tables.ts';
import { useComparison } from '../use-comparison.ts';

const comparison = useComparison();
const sameScale = useSetting('compare.sameScale', true);

/** A live result brings a new copy of its layout each time; the maps keep the first. */
const layouts = computed((old?: ReturnType<typeof distinctLayouts>) =>
  distinctLayouts(comparison).map((entry) => ({
    ...entry,
    layout: old?.find(({ hash }) => hash === entry.hash)?.layout ?? entry.layout,
  })),
);
const spanM = computed(() =>
  Math.max(
    ...layouts.value.flatMap(({ layout }) =>
      (['eastM', 'northM'] as const).map((axis) => extent(layout.antennas, axis).spanM),
    ),
  ),
);
const usersOf = (runs: { label: string }[]) =>
  runs.length === comparison.runs.length ? '' : runs.map(({ label }) => label).join('; ');
</script>

<template>
  <div v-if="layouts.length > 0" class="stack layouts">
    <div class="row">
      <h3 class="spacer">{{ layouts.length > 1 ? 'Layouts' : 'Layout' }}</h3>
      <UiCheckbox v-if="layouts.length > 1" v-model="sameScale" label="One scale for all" />
    </div>
    <div class="maps">
      <figure v-for="{ hash, layout, runs } in layouts" :key="hash">
        <div class="map">
          <ArrayMap
            :antennas="layout.antennas"
            :span-m="sameScale ? spanM : undefined"
            :label="describeLayout(layout)"
          />
        </div>
        <figcaption>
          <p class="truncate">{{ describeLayout(layout) }}</p>
          <p class="muted small truncate" :title="usersOf(runs)">{{ usersOf(runs) }}</p>
        </figcaption>
      </figure>
    </div>
  </div>
</template>

<style scoped>
.layouts {
  gap: 8px;
  padding: 12px;
  border-top: 1px solid var(--border);
}
.maps {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(220px, 1fr));
  gap: var(--gap);
}
.map {
  height: 200px;
  margin-bottom: 4px;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  content-visibility: auto;
}
</style>
