export default {
	html: `
	<p>[] undefined</p>
	<p>[] object</p>
	<p title="true">[true] boolean</p>
	<p title="">[] string</p>
	<p title="0">[0] number</p>
`
};
