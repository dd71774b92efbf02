<script>
	export let title;

	let kind = 'text';
</script>

<svelte:template name="Input" let:label>
	<label>{title} {label} <input {...$$restProps} /></label>
	<p>{Object.keys($$props).join()}</p>
</svelte:template>

<button on:click={() => (kind = 'email')}>change</button>
<Input label="name" type={kind} />
<p>{Object.keys($$props).join()} {Object.keys($$restProps).join()}</p>
