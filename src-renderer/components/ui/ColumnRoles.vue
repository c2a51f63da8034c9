<script setup lang="ts" generic="Role extends string">
import type { Row } from '#core/base/tables/rows.ts';
import type { Options } from './options.ts';
import UiSelect from './UiSelect.vue';

const ROWS_SHOWN = 3;

/** The first rows of a file that is being imported, under a choice of what each column holds. */
defineProps<{ headings: string[]; rows: Row[]; roles: Role[]; options: Options<Role> }>();
const emit = defineEmits<{ assign: [column: number, role: Role] }>();
</script>

<template>
  <div class="columns">
    <table class="table small" aria-label="The first rows, and what each column holds">
      <thead>
        <tr>
          <th scope="col">Line</th>
          <th v-for="(role, k) in roles" :key="k" scope="col">
            <UiSelect
              :label="headings[k] || `Column ${k + 1}`"
              :options
              :model-value="role"
              @update:model-value="emit('assign', k, $event)"
            />
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ line, cells }, row) in rows.slice(0, ROWS_SHOWN)" :key="row">
          <td class="muted">{{ line }}</td>
          <td v-for="(role, k) in roles" :key="k" class="truncate" :class="{ muted: role === 'skip' }">
            {{ cells[k] }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.columns {
  flex: none;
  overflow-x: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
th {
  padding-block: 6px;
  vertical-align: bottom;
}
th:not(:first-child) {
  min-width: 130px;
  color: var(--text);
}
td {
  max-width: 200px;
  height: 24px;
  font-variant-numeric: tabular-nums;
}
</style>
