<svelte:templat name="Row">text</svelte:templat>
