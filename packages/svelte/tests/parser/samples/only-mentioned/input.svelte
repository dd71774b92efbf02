<script>const text = '<svelte:template name="A">';</script>

<!-- <svelte:template name="B"> -->
<p title="<svelte:template name='C'>">{'<svelte:template name="D">'}</p>
<textarea><svelte:template name="E"></textarea>
