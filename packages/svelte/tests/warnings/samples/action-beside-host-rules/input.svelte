<svelte:template name="attached" action><target class="attached" /></svelte:template>
<svelte:template name="used" action><target class="used" /></svelte:template>
<svelte:template name="exported" action export><target class="exported" /></svelte:template>
<svelte:template name="passed" action><target class="passed" /></svelte:template>
<svelte:template name="forwarded" action><target class="forwarded" /></svelte:template>
<svelte:template name="borrowed" action><target class="borrowed" /></svelte:template>
<svelte:template name="Alone" isolated><p {@attach borrowed}></p></svelte:template>

<!-- svelte-ignore action_deprecated -->
<p {@attach attached({ a: 1 })} use:used {@attach exported}>
	<Alone action={passed} {@attach forwarded} />
</p>

<style>
	.attached, .used, .exported, .passed, .forwarded, .borrowed { order: 1; }
</style>
