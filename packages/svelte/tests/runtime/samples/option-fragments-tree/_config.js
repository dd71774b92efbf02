export default {
	options: { fragments: 'tree' },
	html: '<table><tbody><tr><td class="cell"><b>a</b> 1</td><td class="cell"><b>b</b></td></tr></tbody></table>'
};
