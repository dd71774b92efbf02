import { onDestroy, onMount } from 'svelte';

export const evaluated = [];

export function note(label, value) {
	evaluated.push(label);
	return value;
}

export function action(node, label) {
	console.log('action', label);
	return {
		update: (next) => console.log('action updated', next),
		destroy: () => console.log('action destroyed', label)
	};
}

export const attachment = (label, value) => () => {
	console.log('attached', label, value);
	return () => console.log('detached', label);
};

export function lifecycle(label) {
	onMount(() => console.log('mounted', label));
	onDestroy(() => console.log('destroyed', label));
}
