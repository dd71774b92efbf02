import { render } from 'svelte/server';
import App from './App.svelte';

export async function render_app(): Promise<{ head: string; body: string }> {
	return render(App);
}
