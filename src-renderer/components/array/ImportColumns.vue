<script setup lang="ts">
import { ROLES, type Role } from '#core/array/import/options.ts';
import type { Source } from '#core/array/import/source.ts';
import { UiSelect } from '#renderer/components/ui/index.ts';

const ROWS_SHOWN = 3;

defineProps<{ source: Source }>();
const roles = defineModel<Role[]>({ required: true });

/** A role that another column has is swapped with it, so that east and north change places in one step. */
function assign(column: number, role: Role): void {
  const vacated = roles.value[column];
  roles.value = roles.value.map((each, k) =>
    k === column ? role : each === role && role !== 'skip' ? vacated : each,
  );
}
</script>

<template>
  <div class="columns">
    <table class="table small" aria-label="The first rows, and what each column holds">
      <thead>
        <tr>
          <th scope="col">Line</th>
          <th v-for="(role, k) in roles" :key="k" scope="col">
            <UiSelect
              :label="source.headings[k] || `Column ${k + 1}`"
              :options="ROLES"
              :model-value="role"
              @update:model-value="assign(k, $event)"
            />
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ line, cells }, row) in source.rows.slice(0, ROWS_SHOWN)" :key="row">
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
