export default { code: 'props_id_invalid_placement', line: 2, at: '$props.id()' };
