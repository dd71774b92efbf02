<script>let Row;</script>
<svelte:template bind:this={Row}><li animate:flip></li></svelte:template>
