export default { mode: 'runes', expanded: { Pair: 1 }, error: 'before initialization' };
