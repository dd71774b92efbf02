<script>
	import { createClassComponent } from 'svelte/legacy';

	export let mark = '!';

	export function create(target) {
		return createClassComponent({ component: Cell, target, props: { text: 'one' } });
	}
</script>

<svelte:template name="Cell" let:text><button on:click>{text}{mark}</button></svelte:template>

<aside></aside>
