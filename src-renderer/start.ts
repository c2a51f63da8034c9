import '@fontsource-variable/inter/wght.css';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/table.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './App.vue';
import { toastError } from './lib/toasts.ts';
import { router } from './router.ts';
import { loadSettings } from './stores/settings.ts';

await loadSettings();

const app = createApp(App).use(createPinia()).use(router);
app.config.errorHandler = (error) => {
  console.error(error);
  toastError(error);
};
router.onError(() => toastError('This view could not be loaded. If PhaseUp has stopped, start it again.'));
app.mount('#app');
