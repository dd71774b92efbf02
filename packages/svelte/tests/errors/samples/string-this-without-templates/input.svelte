<svelte:component this="row" />
