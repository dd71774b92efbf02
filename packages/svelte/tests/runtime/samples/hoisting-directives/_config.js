export default {
	mode: 'runes',
	deprecated: ['action_deprecated', 'class_directive_deprecated'],
	props: { active: true },
	hoisted: { Action: false, Transition: false, Class: false },
	html: '<b>b</b><i>i</i><u class="active">u</u><s style="color: red;">s</s>',
	test({ logged }) {
		logged(['action b']);
	}
};
