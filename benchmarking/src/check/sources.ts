/** A typed page with every kind of template: plain, fully typed, named by a string, and isolated. */
const page = (index: number) => `<script lang="ts">
	import type { Snippet } from 'svelte';
	import type { Order } from './model.js';

	let { orders, currency = 'EUR' }: { orders: Order[]; currency?: string } = $props();
	let filter = $state('');
	const shown = $derived(orders.filter(({ customer }) => customer.includes(filter)));
</script>

<svelte:template name="badge-${index}" let:status>
	<span class={['badge', { late: status === 'late' }]}>{status}</span>

	<style>
		.badge { padding: 0 0.5em; }
		.late { color: red; }
	</style>
</svelte:template>

<svelte:template name="Field${index}">
	{let { label, value = $bindable('') }: { label: string; value?: string } = $props()}
	<label>{label} <input bind:value /></label>
</svelte:template>

<svelte:template name="Row${index}">
	{let { order, children }: { order: Order; children: Snippet } = $props()}
	<tr>
		<td>{order.customer}</td>
		<td>{order.total.toFixed(2)} {currency}</td>
		<td>{@render children()}</td>
	</tr>
</svelte:template>

<svelte:template name="Clock${index}" isolated>
	<script lang="ts">
		import { onMount } from 'svelte';

		let { period }: { period: number } = $props();
		let now = $state(new Date());
		onMount(() => {
			const timer = setInterval(() => (now = new Date()), period);
			return () => clearInterval(timer);
		});
	</script>

	<time>{now.toLocaleTimeString()}</time>
</svelte:template>

<Field${index} label="Customer" bind:value={filter} />
<table>
	<tbody>
		{#each shown as order (order.id)}
			<Row${index} {order}><svelte:component this="badge-${index}" status={order.status} /></Row${index}>
		{/each}
	</tbody>
</table>
<Clock${index} period={1000} />
`;

/** A project that holds one type error, so that a checker which checks nothing is found out. */
export function sources(pages: number): Record<string, string> {
	const compilerOptions = {
		target: 'esnext',
		module: 'esnext',
		moduleResolution: 'bundler',
		strict: true,
		skipLibCheck: true,
		verbatimModuleSyntax: true,
		types: []
	};
	const files: Record<string, string> = {
		'svelte.config.js': 'export default {};',
		'tsconfig.json': JSON.stringify({
			compilerOptions,
			contentMappers: [{ package: 'svelte-template-tools' }],
			include: ['src']
		}),
		'src/model.ts':
			"export interface Order { id: number; customer: string; total: number; status: 'paid' | 'late' }"
	};
	for (let index = 0; index < pages; index++) files[`src/Page${index}.svelte`] = page(index);
	files['src/Page0.svelte'] = page(0).replace('order.total', 'order.sum');
	return files;
}
