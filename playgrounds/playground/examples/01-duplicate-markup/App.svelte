<script>
	let yearly = $state(false);
</script>

<svelte:template name="Plan" let:name let:price>
	<article>
		<h3>{name}</h3>
		<strong>€{yearly ? price * 10 : price}</strong>
		<p>per {yearly ? 'year' : 'month'}</p>
	</article>
</svelte:template>

<h2>Pick a plan</h2>

<main>
	<Plan name="Hobby" price={0} />
	<Plan name="Pro" price={12} />
	<Plan name="Team" price={40} />
</main>

<label>
	<input type="checkbox" bind:checked={yearly} />
	Pay yearly, get two months free
</label>

<style>
	main {
		display: flex;
		gap: 0.75rem;
		margin-block: 1rem;
	}

	article {
		flex: 1;
		padding-block: 1rem;
		border: 1px solid #8885;
		border-radius: 12px;
		text-align: center;
	}

	strong {
		font-size: 2rem;
	}

	h3,
	p {
		margin: 0;
	}
</style>
