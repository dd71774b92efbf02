export default {
	deprecated: ['slot_attribute_deprecated'],
	html: `
		<p>inner fallback</p>
		<p>passed on: for the host default</p>
		<p>default,extra</p>
		<i slot="extra">extra</i>
	`
};
