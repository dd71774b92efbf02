import fuzzymatch from 'upstream/utils/fuzzymatch.js';

/** `table-row` and `TableRow` are the same name to a reader. */
function simplify(name: string): string {
	return name.toLowerCase().replaceAll('-', '').replaceAll('_', '');
}

/** Whether one letter is added, left out or changed, or two are swapped. */
function differs_by_a_slip(a: string, b: string): boolean {
	if (a.length < b.length) [a, b] = [b, a];
	if (a.length < 3) return false;

	let i = 0;
	while (i < b.length && a[i] === b[i]) i += 1;

	const [before, after] = [a.slice(0, i), a.slice(i + 1)];
	const swapped = before + a.charAt(i + 1) + a.charAt(i) + a.slice(i + 2);
	return [before + after, before + b.charAt(i) + after, swapped].includes(b);
}

/** The one of `known` that `name` is most likely a misspelling of. */
export function nearest_name(name: string, known: string[]): string | undefined {
	if (known.includes(name)) return name;

	const wanted = simplify(name);
	const simple = known.map(simplify);

	// Upstream's matcher gives up on short names, where one slip is a large share.
	const nearest = simple.includes(wanted)
		? wanted
		: (simple.find((other) => differs_by_a_slip(wanted, other)) ?? fuzzymatch(wanted, simple));

	return nearest === null ? undefined : known[simple.indexOf(nearest)];
}
