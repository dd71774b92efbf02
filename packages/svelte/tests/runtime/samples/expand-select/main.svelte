<script>
	let picked = $state('b');
</script>

<svelte:template name="Choice" let:value><option {value}>{value}</option></svelte:template>
<svelte:template name="Label" let:text>{text}</svelte:template>

<select bind:value={picked}>
	<Choice value="a" />
	<Choice value="b" />
	<option value="c"><Label text="c" /></option>
</select>
<button onclick={() => (picked = 'c')}>pick</button>
