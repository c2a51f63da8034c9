<script setup lang="ts">
import { computed } from 'vue';
import type { NumberField } from '#core/fields/fields.ts';
import type { SiteRow } from '#core/scenario/weather.ts';
import { formatQuantity } from '#core/units/format.ts';
import { COLUMN_FIELDS, columnsOf } from '#core/weather/own-site.ts';

const DIGITS = 5;

const { rows } = defineProps<{ rows: SiteRow[]; assumptions: string[] }>();

const columns = computed(() =>
  (['percentile', ...columnsOf(rows)] as const).map((key) => ({
    key,
    ...(COLUMN_FIELDS[key] as NumberField),
  })),
);
</script>

<template>
  <section class="field" aria-label="As read">
    <div class="field-head"><label>As read</label></div>
    <p v-if="rows.length === 0" class="muted small">The rows appear here once the table can be read.</p>
    <div v-else class="rows" tabindex="0">
      <table class="table">
        <thead>
          <tr>
            <th v-for="{ key, label } in columns" :key class="numeric">{{ label }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, k) in rows" :key="k">
            <td v-for="{ key, unit } in columns" :key class="numeric">
              {{ formatQuantity(row[key], unit, DIGITS) }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-for="assumption in assumptions" :key="assumption" class="field-note field-warning">
      {{ assumption }}
    </p>
  </section>
</template>

<style scoped>
.rows {
  max-height: 160px;
  overflow: auto;
}
</style>
