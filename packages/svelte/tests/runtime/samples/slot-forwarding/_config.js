export default {
	html: '<section><h1 slot="heading">Heading</h1><p>one</p></section><section>no heading<p>two</p></section>'
};
