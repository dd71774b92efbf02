<script>
	import { answers } from './stores.js';
</script>

<svelte:template name="Deep" let:question let:value>
	{@const key = question.toLowerCase()}
	<input type="checkbox" id="{key}-{value}" {value} bind:group={$answers[key].picked} />
</svelte:template>

<svelte:template name="Column" let:keys let:value>
	{#each keys as key (key)}
		<input type="checkbox" id="{key}-{value}" {value} bind:group={$answers[key].picked} />
	{/each}
</svelte:template>

<svelte:template name="Flat" let:key let:value>
	<input type="checkbox" id="{key}-{value}" {value} bind:group={$answers[key]} />
</svelte:template>

<Deep question="One" value="a" /><Deep question="Two" value="a" />
<Column keys={['one', 'two']} value="b" /><Column keys={['two', 'one']} value="c" />
<Flat key="length" value="a" /><Flat key="length" value="b" />
<p>{$answers.one.picked}|{$answers.two.picked}|{$answers.length}</p>
