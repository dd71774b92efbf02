<script>
	export let title = 'Tasks';

	let task = { done: false, tags: ['a'] };

	function change() {
		task.done = true;
		task.tags.push('b');
		task = task;
	}
</script>

<svelte:template name="Task" let:task let:tags let:state={{ done }}>
	{@const count = tags.length}
	<p>{task.done} {done} {tags.join('+')} {count}</p>
	{#each tags as tag (tag)}<i>{tag}</i>{/each}
</svelte:template>

<button on:click={change}>{title}</button>
<Task {task} tags={task.tags} state={task} />
