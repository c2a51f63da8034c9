<script setup lang="ts">
import { computed } from 'vue';
import { totalFigures } from '#core/study/pass/text.ts';
import { MISSING } from '#core/units/format.ts';
import SeriesSwatch from '#renderer/components/chart/SeriesSwatch.vue';
import type { Line } from './figures.ts';

const { lines } = defineProps<{ lines: Line[] }>();

const figures = computed(() => lines.map(({ pass, totals }) => new Map(totalFigures(pass.sweep, totals))));
const headings = computed(() => [...new Set(figures.value.flatMap((each) => [...each.keys()]))]);

/** A figure that still rests on theory is marked, as everywhere, with "≈". */
function textAt(k: number, heading: string): string {
  const text = figures.value[k].get(heading) ?? MISSING;
  return lines[k].totals.isSimulated || text === MISSING ? text : `≈ ${text}`;
}
</script>

<template>
  <section class="totals" aria-label="Totals of the pass">
    <dl v-if="lines.length === 1" class="tiles">
      <div v-for="heading in headings" :key="heading">
        <dt class="muted small">{{ heading }}</dt>
        <dd class="numeric">{{ textAt(0, heading) }}</dd>
      </div>
    </dl>
    <table v-else class="table">
      <thead>
        <tr>
          <th scope="col">Pass and combiner</th>
          <th v-for="heading in headings" :key="heading" scope="col" class="numeric">{{ heading }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ name, color }, k) in lines" :key="k">
          <td>
            <span class="row"><SeriesSwatch :color dash="solid" kind="line" />{{ name }}</span>
          </td>
          <td v-for="heading in headings" :key="heading" class="numeric">{{ textAt(k, heading) }}</td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
.totals {
  container-type: inline-size;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
}
.tiles {
  display: flex;
  flex-wrap: wrap;
  gap: 6px 10px;
  justify-content: space-between;
  padding: 8px 12px;
}
.tiles div {
  display: grid;
  flex: 1 1 min-content;
  align-content: space-between;
}
dd {
  font-size: 17px;
  font-weight: 600;
  white-space: nowrap;
}
@container (width < 760px) {
  dd {
    font-size: 14px;
  }
}
.table th,
.table td {
  white-space: normal;
}
.table td.numeric {
  white-space: nowrap;
}
</style>
