<script>
	import Editor from './Editor.svelte';

	let { user: person = $bindable() } = $props();
	let other = $state({ age: 5 });
</script>

<svelte:template name="Controls">
	{let { user: guest = $bindable() } = $props()}
	<Editor bind:user={person} />
	<Editor bind:user={guest} />
</svelte:template>

<Controls bind:user={other} />
