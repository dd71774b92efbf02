const page = (count, title) => `<div>
	<p data-part="cell" class="cell">plain</p>
	<p data-part="other" class="cell${count ? ' used' : ''}" aria-label="&quot;<&amp;">${count}</p>
	<p data-part="cell" class="cell" id="button" tabindex="0" style="order: ${count};"></p>
	<p data-part="cell" class="cell"${title}></p>
</div>`;

export default {
	mode: 'runes',
	expanded: { Cell: 4 },
	html: page(0, ' title="first"'),
	test({ click, fire, html }) {
		click('#button');
		html(page(1, ' title="first"'));

		fire('[title]', 'focus');
		html(page(1, ''));
	}
};
