export default { mode: 'runes', html: '<p>1 votes</p><p>m</p>' };
