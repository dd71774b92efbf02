<script>
	import { mount, unmount } from 'svelte';

	let count = $state(0);
	let popup;

	function open() {
		popup = mount(Popup, { target: document.querySelector('aside'), props: { title: 'Hello' } });
	}
</script>

<svelte:template name="Popup" let:title>
	<h1>{title} {count}</h1>
	<button id="more" onclick={() => count++}>more</button>
</svelte:template>

<button id="open" onclick={open}>open</button>
<button id="close" onclick={() => unmount(popup)}>close</button>
<p>{count}</p>
<aside></aside>
