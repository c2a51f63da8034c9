<script setup lang="ts">
import { computed, inject, provide } from 'vue';
import { messagesOf } from '#core/base/warning.ts';
import { FIELD_WARNINGS, FORM_WARNINGS } from './field-warnings.ts';

const { path } = defineProps<{
  /** Without one, the fields within show no warning, not even that of a field around them. */
  path?: string;
}>();

const warnings = inject(FORM_WARNINGS, undefined);
provide(
  FIELD_WARNINGS,
  computed(() => messagesOf(warnings?.value.filter((warning) => warning.path === path) ?? [])),
);
</script>

<template><slot /></template>
