export default {
	test({ texts }) {
		texts('p, pre', ['xyz', 'x  z', ' x  z ', '[ x ][  ]', 'a b\n']);
	}
};
