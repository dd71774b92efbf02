<script lang="ts">
	const OPTIONS = [{ id: 'a' }, { id: 'b' }, { id: 'c' }];

	let picked = $state([OPTIONS[2], { id: 'gone' }]);
	let group = $state([] as string[]);
	let csv = $state('');

	const query = {
		get tags() {
			return csv ? csv.split(',') : [];
		},
		set tags(tags: string[]) {
			csv = tags.join();
		}
	};
</script>

<svelte:template name="Option" let:option>
	<label><input type="checkbox" id={option.id} value={option} bind:group={picked} />{option.id}</label>
</svelte:template>

<svelte:template name="Short">
	{let { ...rest } = $props()}
	<input type="checkbox" {...rest} bind:group />
</svelte:template>

<svelte:template name="Tag" let:value>
	<input type="checkbox" id={value} {value} bind:group={query.tags} />
</svelte:template>

{#each OPTIONS as option (option.id)}<Option {option} />{/each}
<Short id="x" value="x" /><Short id="y" value="y" />
<Tag value="s" /><Tag value="t" />
<p>{picked.map(({ id }) => id)}|{group}|{csv}</p>
