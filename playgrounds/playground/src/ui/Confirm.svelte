<!-- @component Asks before something is deleted. -->
<script lang="ts">
	import Dialog from './Dialog.svelte';

	let { name, onanswer }: { name: string; onanswer: (yes: boolean) => void } = $props();

	const id = $props.id();
</script>

<Dialog title="Delete {name}?" onclose={(answer) => onanswer(answer === 'delete')}>
	<p {id}>This cannot be undone.</p>
	<form method="dialog">
		<button class="button" aria-describedby={id}>Keep it</button>
		<button class="button primary" value="delete">Delete</button>
	</form>
</Dialog>

<style>
	form {
		display: flex;
		justify-content: end;
		gap: 8px;
	}
</style>
