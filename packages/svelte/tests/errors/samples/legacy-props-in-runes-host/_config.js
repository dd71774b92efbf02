export default { code: 'legacy_props_invalid', line: 5, at: '$$props' };
