<script>
	import { mount, unmount } from 'svelte';
	import Inner from './Inner.svelte';

	let { on } = $props();

	function fill({ contentDocument }) {
		const inner = mount(Inner, { target: contentDocument.body });
		return () => unmount(inner);
	}
</script>

<iframe title="other" {@attach on && fill}></iframe>
