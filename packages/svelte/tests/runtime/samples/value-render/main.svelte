<script>
	import { render } from 'svelte/server';

	let { sender } = $props();

	const mail = typeof window === 'undefined' ? render(Mail, { props: { to: 'Bo' } }).body : '';
	if (mail) console.log(mail.replace(/<!--.*?-->/g, ''));
</script>

<svelte:template name="Mail" let:to><p>{sender} to {to}</p></svelte:template>

<h1>sent</h1>
