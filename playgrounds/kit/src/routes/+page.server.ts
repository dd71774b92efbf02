export function load() {
	return {
		entries: [
			{ id: 1, kind: 'note', text: 'The ferry leaves at nine.' },
			{ id: 2, kind: 'quote', text: 'Bring a coat.' },
			{ id: 3, kind: 'task', text: 'Buy the tickets' }
		]
	};
}
