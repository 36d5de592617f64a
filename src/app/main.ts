import { mount } from 'svelte';
import { CATALOGUE } from '../protocols/catalogue.ts';
import App from './App.svelte';
import { feedback } from './state/feedback.svelte.ts';
import { followAddressBar } from './state/links.ts';
import { offline } from './state/offline.svelte.ts';
import { chosen } from './state/sign.svelte.ts';
import './theme.css';

// Not a top-level await: a protocol's chunk imports from this one, and would wait for it for ever.
async function start(): Promise<void> {
  await chosen.switchTo(CATALOGUE[0].id);
  addEventListener('unhandledrejection', ({ reason }) => feedback.fail(reason));
  addEventListener('hashchange', () => void followAddressBar());
  await followAddressBar();
  mount(App, { target: document.body });
}

void start();
offline.register();
