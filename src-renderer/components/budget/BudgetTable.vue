<script setup lang="ts">
import { computed } from 'vue';
import type { BudgetLine } from '#core/budget/lines.ts';
import { budgetRows, lineText, shownUnit, type BudgetColumn, type BudgetRow } from '#core/budget/table.ts';
import { formatFixed } from '#core/units/format.ts';

const { columns, narrow } = defineProps<{
  columns: BudgetColumn[];
  /** For a side pane: no headings, no line that is zero by choice, and each line's basis in a tooltip. */
  narrow?: boolean;
}>();

const isIdle = ({ key, cells }: BudgetRow) =>
  (key === 'otherLoss' || key === 'dataLoss') && cells[0]?.value === 0;
const rows = computed(() => budgetRows(columns).filter((row) => !narrow || !isIdle(row)));

/** The second column less the first, for a line in decibels. */
function change({ cells: [first, second], unit }: BudgetRow): string {
  if (!unit.startsWith('dB') || first?.value == null || second?.value == null) return '';
  const text = formatFixed(second.value - first.value, 2);
  return Number(text) === 0 ? '' : second.value > first.value ? `+${text}` : text;
}

/** More notes than this would not fit beside a line. */
const MOST_NOTES = 2;
const basisOf = ({ cells, note }: BudgetRow) =>
  new Set(cells.map((line) => line?.note).filter(Boolean)).size > MOST_NOTES
    ? 'differs: point at a value'
    : note;

const isShort = (line?: BudgetLine) => line?.key === 'margin' && Number(line.value) < 0;
</script>

<template>
  <table class="table budget" :class="{ narrow }" aria-label="Design control table">
    <thead :class="{ 'sr-only': narrow }">
      <tr>
        <th scope="col">Line</th>
        <th v-for="({ heading }, k) in columns" :key="k" scope="col" class="numeric heading">
          {{ heading }}
        </th>
        <th v-if="columns.length === 2" scope="col" class="numeric">Change</th>
        <th scope="col">Unit</th>
        <th v-if="!narrow" scope="col">Basis</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="row in rows" :key="row.key" :class="row.role" :title="narrow ? row.note : undefined">
        <th scope="row">
          {{ row.label
          }}<span v-if="narrow && row.role === 'term' && row.cells[0]?.basis" class="muted">, predicted</span>
        </th>
        <td
          v-for="(line, k) in row.cells"
          :key="k"
          class="numeric"
          :class="{ short: isShort(line) }"
          :title="line?.note || undefined"
        >
          {{ lineText(line) }}
        </td>
        <td v-if="columns.length === 2" class="numeric muted">{{ change(row) }}</td>
        <td class="muted unit">{{ shownUnit(row) }}</td>
        <td v-if="!narrow" class="muted basis">{{ basisOf(row) }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.budget :is(th, td) {
  height: 23px;
  padding-block: 1px;
  white-space: nowrap;
}
.budget tbody :is(th, td) {
  border-bottom: 0;
}
.budget .heading {
  min-width: 110px;
  padding-block: 4px;
  white-space: normal;
  overflow-wrap: anywhere;
}
.budget .total > :is(th, .numeric:not(.muted)) {
  font-weight: 600;
}
.budget .total:not(:first-child) > * {
  border-top: 1px solid var(--border);
}
.total {
  background: var(--surface-2);
}
.aside > th {
  font-style: italic;
}
.short {
  color: var(--danger);
}
.unit,
.basis {
  font-size: 11px;
}
.budget .basis {
  width: 100%;
  min-width: 200px;
  white-space: normal;
}
.narrow {
  font-size: 12px;
}
.narrow :is(th, td) {
  height: 19px;
  padding-inline: 4px;
}
</style>
