/** An animation that logs how far its element has moved. */
export function slide(node, { from, to }, label = '') {
	console.log(`${label}${node.textContent} ${from.top} to ${to.top}`);
	return { duration: 0 };
}

/** jsdom has no layout, so an element is put at its place among those that match `selector`. */
export function lay_out(target, selector) {
	for (const element of target.querySelectorAll(selector)) {
		element.getBoundingClientRect = () => ({
			top: [...target.querySelectorAll(selector)].indexOf(element)
		});
	}
}
