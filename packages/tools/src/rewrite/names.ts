export function is_identifier(name: string): boolean {
	return /^[\p{ID_Start}$_][\p{ID_Continue}$\u200c\u200d]*$/u.test(name);
}

export function is_component_name(name: string): boolean {
	return /^\p{Lu}/u.test(name) && is_identifier(name);
}

/** `table-row` becomes `TableRow`. */
export function pascal_case(name: string): string {
	return name
		.split(/[^\p{ID_Continue}]|_/u)
		.map(([first = '', ...rest]) => first.toUpperCase() + rest.join(''))
		.join('');
}

/** A name that can be a tag, also for a script that has no capitals. */
export function component_name(name: string): string {
	const pascal = pascal_case(name);
	return is_component_name(pascal) ? pascal : `Template${pascal}`;
}

export function free_name(wanted: string, is_taken: (name: string) => boolean): string {
	let name = wanted;
	for (let i = 2; is_taken(name); i += 1) name = wanted + i;
	return name;
}

/** Like `free_name`, and adds the name to `taken`. */
export function reserve_name(wanted: string, taken: Set<string>): string {
	const name = free_name(wanted, (each) => taken.has(each));
	taken.add(name);
	return name;
}

/** What may be names in a text that has no parser here: a comment, or an attribute's value. */
export function words(text: string): string[] {
	return text.match(/[\p{ID_Continue}$]+/gu) ?? [];
}
