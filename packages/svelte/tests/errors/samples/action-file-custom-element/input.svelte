<svelte:options customElement="a-b" />
<script context="action"></script>
<target />
