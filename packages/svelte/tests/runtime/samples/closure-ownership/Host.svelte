<script>
	import Editor from './Editor.svelte';

	let { user = $bindable() } = $props();
</script>

<svelte:template name="Controls" let:user={other}>
	<button onclick={() => (user.age += other)}>{user.age}</button>
	<Editor bind:user />
</svelte:template>

<Controls user={1} />
