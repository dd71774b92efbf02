import type { InlineComponent } from './tags.ts';

declare global {
	const svelte: InlineComponent;
	const html: InlineComponent;
}
