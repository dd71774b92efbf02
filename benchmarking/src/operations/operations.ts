const in_row = (row: number, selector: string): string => `tr:nth-child(${row}) ${selector}`;

/** By name, the button that does each operation. In this order, each sets up the next. */
export const OPERATIONS = {
	create: '#fill',
	replace: '#fill',
	'partial update': '#mark',
	select: in_row(5, '.select'),
	swap: '#swap',
	remove: in_row(7, '.remove'),
	clear: '#clear'
};

export type Operation = keyof typeof OPERATIONS;
