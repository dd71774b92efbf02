export default {
	html: `
	<header><h1 slot="title">Title</h1></header><p>body</p><footer>a <b>footer</b></footer>
	<header>untitled</header><p>plain</p>
`
};
