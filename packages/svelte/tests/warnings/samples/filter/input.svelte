<svelte:template name="Unused"><img src="a.png" /></svelte:template>
<svelte:template name="Alone" isolated><img src="a.png" />{#if true} {/if}</svelte:template>
