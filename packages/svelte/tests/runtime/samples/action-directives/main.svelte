<script>
	import { createAttachmentKey } from 'svelte/attachments';

	let { on, spread } = $props();
	let text = $state('start');
	let focused = $state();

	const log = (name) => (node) => {
		console.log(`${name} ${node.localName}`);
		return () => console.log(`${name} ends`);
	};
	const classic = (node) => ({ destroy: log('use')(node) });
	const extra = { [createAttachmentKey()]: log('spread') };
</script>

<svelte:template name="inner" action>
	<target class="inner" />
</svelte:template>

<svelte:template name="outer" action>
	<target
		contenteditable
		bind:textContent={text}
		bind:focused
		use:classic
		{@attach log('attach')}
		{@attach inner}
		{...spread && extra}
	/>
</svelte:template>

<p {@attach on && outer}></p>
<output>{text} {focused}</output>
