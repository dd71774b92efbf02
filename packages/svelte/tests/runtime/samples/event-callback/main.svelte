<script>
	import { writable } from 'svelte/store';

	const handler = writable(() => console.log('first'));
</script>

<svelte:template name="Button" let:id let:onclick><button {id} {onclick}>{id}</button></svelte:template>

<Button id="run" onclick={$handler} />
<Button id="swap" onclick={() => ($handler = () => console.log('second'))} />
<Button id="idle" />
