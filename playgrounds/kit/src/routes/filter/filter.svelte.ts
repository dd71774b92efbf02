export const products = [
	{ name: 'Kettle', tag: 'kitchen', size: 'large', color: 'red', cents: 4000 },
	{ name: 'Mug', tag: 'kitchen', size: 'small', color: 'blue', cents: 800 },
	{ name: 'Lamp', tag: 'office', size: 'large', color: 'blue', cents: 3200 },
	{ name: 'Trowel', tag: 'garden', size: 'small', color: 'red', cents: 1200 }
];

/** It outlasts a visit to another page. Only the browser writes to it, so requests share nothing. */
export const filter = $state({
	tags: [] as string[],
	facets: { size: [] as string[], color: [] as string[] },
	order: 'name'
});

export function clear(): void {
	filter.tags = [];
	filter.facets = { size: [], color: [] };
}
