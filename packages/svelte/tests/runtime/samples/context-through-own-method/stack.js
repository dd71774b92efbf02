import { setContext } from 'svelte';

export class Stack {
	push(value) {
		setContext('key', value);
	}
}

export const create_stack = () => new Stack();
