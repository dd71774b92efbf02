// The server declares these in the block around their element, where they would hide the host's `label`.
export default {
	mode: 'runes',
	props: { label: 'host' },
	expanded: { Label: 1 },
	html: `
		<select><option>option!</option></select> <b>host</b>
		<div>snippet</div> <b>host</b>
		<b>host</b>
	`
};
