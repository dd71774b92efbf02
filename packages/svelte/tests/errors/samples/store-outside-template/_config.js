export default { code: 'global_reference_invalid', line: 2, at: '$store' };
