import * as $ from 'svelte/internal/server';
import { cn } from './cn.js';

export default function App($$renderer, $$props) {
	$$renderer.component(($$renderer) => {
		let { item } = $$props;
		let class_1;
		let html;
		let title;
		let class_2;
		let html_1;

		$$renderer.push(`<tr>${(
			$$renderer.component(($$renderer) => {
				var className = 'wide';

				html = `<td${(
					class_1 = $.clsx(cn('cell', className)),
					typeof class_1 === 'string'
						? $.attr_class(class_1)
						: $.attributes({ class: class_1 })
				)} aria-label="Name">${$.escape(item.name)}</td>`;
			}),
			html
		)}${(
			title = item.note,
			(
				$$renderer.component(($$renderer) => {
					var className = void 0;

					html_1 = `<td${(
						class_2 = $.clsx(cn('cell', className)),
						typeof class_2 === 'string'
							? $.attr_class(class_2)
							: $.attributes({ class: class_2 })
					)}${typeof title === 'function' ? '' : $.attr('title', title)}>${$.escape(item.price)}</td>`;
				}),
				html_1
			)
		)}</tr>`);
	});
}
