<svelte:template name="Field">
	{let { label, ...rest } = $props()}
	<p class={'field'}>{label}</p>
	<textarea
		value="
{label}"></textarea>
	<i {...rest}></i>

	<style>
		.field {
			color: red;
		}
	</style>
</svelte:template>

<Field label="a" id="a" />
<Field label="b" id="b" />
