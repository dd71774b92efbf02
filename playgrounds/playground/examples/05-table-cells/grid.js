import { mount, unmount } from 'svelte';

// Builds its own DOM, and knows nothing of templates.
export function grid(columns, rows) {
	return (table) => {
		const head = table.createTHead().insertRow();
		const body = table.createTBody();

		for (const { title } of columns) {
			const th = document.createElement('th');
			th.textContent = title;
			head.append(th);
		}

		const cells = rows.flatMap((row) => {
			const tr = body.insertRow();

			return columns.map(({ cell }) => {
				const target = tr.insertCell();
				return mount(cell, { target, props: { row } });
			});
		});

		return () => {
			for (const cell of cells) unmount(cell);
			table.replaceChildren();
		};
	};
}
