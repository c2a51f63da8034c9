<script setup lang="ts">
import { ROLES, type Role } from '#core/array/import/options.ts';
import type { Source } from '#core/array/import/source.ts';
import ColumnRoles from '#renderer/components/ui/ColumnRoles.vue';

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
  <ColumnRoles :headings="source.headings" :rows="source.rows" :roles :options="ROLES" @assign="assign" />
</template>
