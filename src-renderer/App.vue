<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import { useRoute } from 'vue-router';
import { expireErrors } from './lib/toasts.ts';
import { navigating } from './router.ts';
import AppNav from './shell/AppNav.vue';
import FailureBanner from './shell/FailureBanner.vue';
import { useOpenedFiles } from './shell/opened-files.ts';
import StatusBar from './shell/StatusBar.vue';
import ToastStack from './shell/ToastStack.vue';

const route = useRoute();
const main = useTemplateRef('main');
useOpenedFiles();

/** In a new view, Tab starts from that view, not from the navigation bar. */
function focusView() {
  if (document.activeElement?.matches('body, .nav-link')) main.value?.focus();
}
watch(() => route.path, focusView, { flush: 'post' });
watch(() => route.path, expireErrors);
</script>

<template>
  <div class="app">
    <AppNav />
    <div class="app-column">
      <FailureBanner />
      <main ref="main" class="app-main" tabindex="-1" :aria-busy="navigating"><RouterView /></main>
      <StatusBar />
    </div>
  </div>
  <ToastStack />
  <section id="overlays" aria-label="Menus" />
</template>

<style scoped>
.app {
  display: flex;
  height: 100vh;
}
.app-column {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}
.app-main {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: auto;
  outline: none;
}
</style>
