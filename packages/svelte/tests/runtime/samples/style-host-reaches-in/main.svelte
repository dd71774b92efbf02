<style>
	ul > li {
		order: 1;
	}

	li + li {
		opacity: 0.5;
	}

	li > b {
		order: 2;
	}

	.inside {
		order: 3;
	}
</style>

<svelte:template name="Item"><li><slot /><i class="inside">i</i></li></svelte:template>

<ul>
	<Item><b>b</b></Item>
	<svelte:component this="Item" />
</ul>
