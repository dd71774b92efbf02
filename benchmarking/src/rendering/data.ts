export type Shape = 'list' | 'tree';

export interface Item {
	id: number;
	name: string;
	kind: string;
	price: number;
	stock: number;
	sold: number;
	children: Item[];
}

const KINDS = ['book', 'film', 'game'];
const BRANCHES = 4;

/** `count` items. From one `version` to the next, all but their ids and kinds change. */
export function create_items(shape: Shape, count: number, version: number): Item[] {
	const items = Array.from({ length: count }, (_, id): Item => {
		const n = id + version;
		return {
			id,
			name: `Item ${n}`,
			kind: KINDS[id % KINDS.length],
			price: n % 90,
			stock: n % 50,
			sold: n * 3,
			children: []
		};
	});
	if (shape === 'list') return items;

	for (const item of items.slice(1)) {
		items[Math.floor((item.id - 1) / BRANCHES)].children.push(item);
	}
	return items.slice(0, 1);
}
