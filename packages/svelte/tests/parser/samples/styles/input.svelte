<svelte:template name="Outer"><style>a {}</style><svelte:template name="Inner"><style lang="css">b {}</style></svelte:template></svelte:template>
<svelte:template name="Plain"><div><style>i {}</style></div></svelte:template>

<style>u {}</style>
