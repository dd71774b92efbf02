<script>
	import Field from './Field.svelte';
	import * as stores from './stores.js';
</script>

<svelte:template name="Form" let:text let:user let:rows>
	<input class="text" bind:value={$text} />
	<Field bind:value={$text} />
	<b onclick={() => ($user.age = $user.age + 1)} role="presentation">{$user.age}</b>
	{#each $rows as row, i (i)}<input class="row" bind:value={row.name} />{/each}
</svelte:template>

<Form {...stores} />
