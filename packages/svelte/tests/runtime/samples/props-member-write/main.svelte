<script>
	let tasks = $state([{ name: 'a', done: false }]);
</script>

<svelte:template name="Task" let:task>
	<input bind:value={task.name} />
	<button onclick={() => (task.done = !task.done)}>toggle</button>
</svelte:template>

{#each tasks as task (task)}
	<Task {task} />
	<p>{task.name} {task.done}</p>
{/each}
