<script>
	import File from './File.svelte';
	import { watch } from './watch.js';

	export let user = { id: 1, rank: 1, name: 'a' };

	const show = (label, id) => console.log(label, id);
	const rename = () => (user.name += '!');
	const advance = () => (user.id += 1);
	const promote = () => (user.rank += 1);
</script>

<svelte:template name="Watched" let:id let:label>
	<i use:watch={[label, id]}></i>
</svelte:template>

<svelte:template name="Shown" let:id let:label>
	<b>{show(label, id)}</b>
</svelte:template>

<button id="rename" on:click={rename}>{user.name}</button>
<button id="advance" on:click={advance}>{user.id}</button>
<button id="promote" on:click={promote}>{user.rank}</button>

<File label="file" id={user.id} />
<Watched label="member" id={user.id} />
<Watched label="spread" {...user} />
{#if user}<Shown label="expanded" id={user.rank} />{/if}
{#if user}<Shown label="text" id="no. {user.rank}" />{/if}

{#each [user] as { rank }}
	<Shown label="item" id={rank} />
{/each}
