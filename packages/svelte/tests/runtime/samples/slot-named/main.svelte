<svelte:template name="Card">
	<header><slot name="title">untitled</slot></header>
	<slot />
	{#if $$slots.footer}<footer><slot name="footer" /></footer>{/if}
</svelte:template>

<Card>
	<h1 slot="title">Title</h1>
	<p>body</p>
	<svelte:fragment slot="footer">a <b>footer</b></svelte:fragment>
</Card>

<svelte:component this="Card"><p>plain</p></svelte:component>
