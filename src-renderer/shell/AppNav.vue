<script setup lang="ts">
import { CircleHelp, Monitor, Moon, Sun } from '@lucide/vue';
import { UiIconButton, UiMenu } from '../components/ui/index.ts';
import { computed } from 'vue';
import { useTheme } from '../lib/theme.ts';
import logo from '../../resources/icon.svg';
import { SECTIONS } from './sections.ts';

const THEMES = [
  { value: 'auto', label: 'System', icon: Monitor },
  { value: 'light', label: 'Light', icon: Sun },
  { value: 'dark', label: 'Dark', icon: Moon },
] as const;

const { preference, isDark } = useTheme();
const themeItems = computed(() =>
  THEMES.map(({ value, label, icon }) => ({
    label,
    icon,
    checked: preference.value === value,
    run: () => (preference.value = value),
  })),
);
</script>

<template>
  <nav class="nav" aria-label="Main">
    <img :src="logo" alt="PhaseUp" width="32" height="32" />
    <RouterLink v-for="{ path, label, icon } in SECTIONS" :key="path" :to="path" class="nav-link">
      <component :is="icon" :size="18" aria-hidden="true" />{{ label }}
    </RouterLink>
    <span class="spacer" />
    <RouterLink to="/help" class="nav-link"><CircleHelp :size="18" aria-hidden="true" />Help</RouterLink>
    <UiMenu :items="themeItems" side="right">
      <UiIconButton :icon="isDark ? Moon : Sun" label="Theme" />
    </UiMenu>
  </nav>
</template>

<style scoped>
.nav {
  display: flex;
  flex: none;
  flex-direction: column;
  align-items: center;
  gap: 2px;
  width: 80px;
  padding: 8px 4px;
  overflow-y: auto;
  border-right: 1px solid var(--border);
  background: var(--surface);
}
img {
  margin-bottom: 12px;
}
.nav-link {
  display: grid;
  justify-items: center;
  gap: 3px;
  width: 100%;
  padding: 8px 0 6px;
  border-radius: var(--radius);
  color: var(--text-muted);
  font-size: 10.5px;
  font-weight: 500;
  text-decoration: none;
}
@media (height < 600px) {
  .nav-link {
    padding: 5px 0 4px;
  }
}
.nav-link:hover {
  background: var(--surface-2);
  color: var(--text);
}
.nav-link.router-link-active {
  background: var(--accent-soft);
  color: var(--accent-text);
}
</style>
