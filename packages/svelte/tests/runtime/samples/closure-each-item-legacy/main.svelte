<script>
	export let tasks = [{ name: 'a' }, { name: 'b' }];
</script>

{#each tasks as task, index (index)}
	<svelte:template name="Editor"><input id="task-{index}" bind:value={task.name} /></svelte:template>
	<Editor />
{/each}

<p>{tasks.map((task) => task.name).join()}</p>
