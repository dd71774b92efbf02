<svelte:head><meta name="host" content="0" /></svelte:head>

<svelte:template name="First" isolated><svelte:head><link rel="first" href="#1" /></svelte:head></svelte:template>
<svelte:template name="Second" isolated><svelte:head><base target="second" /></svelte:head></svelte:template>

<Second /><First />
