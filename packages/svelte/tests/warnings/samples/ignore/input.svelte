<!-- svelte-ignore inline_template_unused -->
<svelte:template name="Ignored">text</svelte:template>

<!-- svelte-ignore inline_template_unused, a11y_missing_attribute -->
<svelte:template name="Whole"><img src="a.png" /></svelte:template>

<!-- svelte-ignore inline_template_unused, a11y_missing_attribute -->
<svelte:template name="Alone" isolated><img src="a.png" /></svelte:template>

<!-- svelte-ignore inline_template_unused -->
<div><svelte:template name="Nested">text</svelte:template></div>

<svelte:template name="Reported">
	<!-- svelte-ignore a11y_missing_attribute -->
	<img src="a.png" />
	<img src="b.png" />
</svelte:template>
