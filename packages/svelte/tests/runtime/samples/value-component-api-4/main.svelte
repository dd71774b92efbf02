<script>
	export const mark = '!';

	export function create(target) {
		return [Plain, Marked, Alone].map((Cell) => new Cell({ target, props: { text: 'one' } }));
	}
</script>

<svelte:template name="Plain" let:text><i>{text}</i></svelte:template>
<svelte:template name="Marked" let:text><b>{text}{mark}</b></svelte:template>
<svelte:template name="Alone" isolated>
	<script>
		let { text } = $props();
	</script>

	<u>{text}</u>
</svelte:template>

<Plain text="tag" />
<aside></aside>
