<svelte:options runes />

<svelte:template isolated name="Clock"><script lang="ts">let a: number;</script></svelte:template>

<script>let a;</script>
