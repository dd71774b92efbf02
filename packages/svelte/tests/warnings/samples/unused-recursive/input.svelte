<svelte:template name="Tree"><Tree /></svelte:template>
<svelte:template name="ping"><svelte:component this="pong" /></svelte:template>
<svelte:template name="pong"><svelte:component this="ping" /></svelte:template>
