<script>
	let name = $state('Ada');
</script>

<svelte:template name="Card" let:title>
	<article><p class="title">{title}</p><slot>empty</slot></article>

	<style>
		p {
			order: 1;
		}
	</style>
</svelte:template>

<svelte:template name="Panel" let:children><section>{@render children()}</section></svelte:template>

<button onclick={() => (name = 'Bo')}>rename</button>
<Panel><Card title="one"><p id="passed">{name}</p></Card></Panel>
<Card title="two" />
