<svelte:template name="parseInt" let:text><b>{parseInt(text)}</b></svelte:template>

<svelte:template name="default"><i>default</i></svelte:template>

<svelte:template name="constructor"><i>constructor</i></svelte:template>

<svelte:template name="__proto__"><i>proto</i></svelte:template>

<svelte:template name="root"><i>root</i></svelte:template>

<svelte:template name="undefined"><i>{typeof undefined}</i></svelte:template>

{#each ['parseInt', 'default', 'constructor', '__proto__', 'root', 'undefined'] as name (name)}
	<svelte:component this={name} text="12px" />
{/each}
