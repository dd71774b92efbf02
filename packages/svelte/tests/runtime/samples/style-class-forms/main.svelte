<script>
	import { writable } from 'svelte/store';

	const on = writable(false);
</script>

<svelte:template name="Forms" let:on>
	<p id="bare">bare</p>
	<p id="text" class="a {on ? 'on' : ''}">text</p>
	<p id="array" class={['a', { on }]}>array</p>
	<p id="directive" class:on>directive</p>
	<p {...{ id: 'spread', class: on ? 'on' : undefined }}>spread</p>
	<svelte:element this={'p'} id="element" class:on>element</svelte:element>

	<style>
		p {
			order: 1;
		}

		.on {
			order: 2;
		}
	</style>
</svelte:template>

<button onclick={() => ($on = true)}>on</button>
<Forms on={$on} />

<style>
	p {
		opacity: 0.5;
	}
</style>
