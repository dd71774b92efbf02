export default {
	mode: 'runes',
	deprecated: ['class_directive_deprecated', 'const_tag_deprecated'],
	props: {
		people: [
			{ name: 'Ada', level: 5 },
			{ name: 'Bo', level: 1 }
		]
	},
	hoisted: { badge: true, Person: true },
	html: '<ul><li><span class="badge senior">Ada</span></li><li><span class="badge">Bo</span></li></ul>',
	test({ act, html, props, style }) {
		style('.badge', 'display', 'inline-block');
		style('.senior', 'order', '1');

		act(() => {
			props.people.reverse();
			props.people[0].level = 4;
			props.people[1].level = 3;
		});
		html(
			'<ul><li><span class="badge senior">Bo</span></li><li><span class="badge">Ada</span></li></ul>'
		);
	}
};
