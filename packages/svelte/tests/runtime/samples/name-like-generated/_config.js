export default {
	mode: 'runes',
	props: { text: '!' },
	html: '<b>a</b><i>b!</i><u>c</u><s>error</s><s>map</s>'
};
