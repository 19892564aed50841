import { createApp } from 'vue';
import App from './App.vue';
import { i18n, preferredLocale, switchTo } from './i18n';

switchTo(preferredLocale).finally(() => createApp(App).use(i18n).mount('#app'));
