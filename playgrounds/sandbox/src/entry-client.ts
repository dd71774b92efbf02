import { hydrate } from 'svelte';
import App from './App.svelte';

const target = document.querySelector('main')!;
hydrate(App, { target });

// The end-to-end tests wait for this before they click.
document.body.dataset.ready = '';
