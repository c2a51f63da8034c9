<script setup lang="ts">
import { X } from '@lucide/vue';
import {
  DialogContent,
  DialogDescription,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle,
} from 'reka-ui';
import UiIconButton from './UiIconButton.vue';

const { width = 460, holdsWork } = defineProps<{
  title: string;
  description?: string;
  width?: number;
  /** Closing would lose what was typed, so a stray click outside does not close it. */
  holdsWork?: boolean;
}>();
const open = defineModel<boolean>('open', { required: true });

function stayIfNeeded(event: Event) {
  const isOnToast = event.target instanceof Element && event.target.closest('.toasts');
  if (holdsWork || isOnToast) event.preventDefault();
}
</script>

<template>
  <DialogRoot v-model:open="open">
    <DialogPortal>
      <DialogOverlay class="dialog-overlay" />
      <DialogContent
        class="dialog floating"
        :style="{ width: `${width}px` }"
        @interact-outside="stayIfNeeded"
      >
        <div class="dialog-head">
          <DialogTitle class="dialog-title">{{ title }}</DialogTitle>
          <DialogDescription class="muted">{{ description }}</DialogDescription>
        </div>
        <div v-if="$slots.default" class="dialog-body stack"><slot /></div>
        <div v-if="$slots.footer" class="dialog-foot row"><slot name="footer" /></div>
        <UiIconButton :icon="X" label="Close" class="dialog-close" @click="open = false" />
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.dialog-overlay {
  position: fixed;
  inset: 0;
  z-index: 50;
  background: rgb(10 14 20 / 50%);
}
.dialog {
  position: fixed;
  top: 50%;
  left: 50%;
  display: flex;
  flex-direction: column;
  max-width: calc(100vw - 48px);
  max-height: calc(100vh - 48px);
  translate: -50% -50%;
}
.dialog-head {
  padding: 14px 48px 12px 16px;
  overflow-wrap: anywhere;
}
.dialog-title {
  font-size: 15px;
}
.dialog-body {
  padding: 2px 16px 16px;
  overflow: auto;
}
.dialog-foot {
  justify-content: flex-end;
  padding: 10px 16px;
  border-top: 1px solid var(--border);
}
.dialog-close {
  position: absolute;
  top: 10px;
  right: 10px;
}
</style>
