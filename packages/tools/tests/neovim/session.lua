-- Edits the `App.svelte` of `run.js` through Neovim's own LSP client.
local TIMEOUT = 120000

local function expect(what, actual, expected)
	assert(vim.deep_equal(actual, expected), what .. ': got ' .. vim.inspect(actual))
	io.write('ok  ', what, '\n')
end

local function wait_for(what, condition)
	assert(vim.wait(TIMEOUT, condition, 100), 'Timed out waiting for ' .. what)
end

local function line(number)
	return vim.fn.getline(number)
end

--- Puts the cursor on the first `text` in a line.
local function go_to(number, text)
	vim.api.nvim_win_set_cursor(0, { number, (line(number):find(text, 1, true)) })
end

local function ask(method)
	local client = vim.lsp.get_clients({ name = 'svelte' })[1]
	local params = vim.lsp.util.make_position_params(0, client.offset_encoding)
	return assert(client:request_sync('textDocument/' .. method, params, TIMEOUT, 0)).result
end

local function pluck(list, key)
	return vim.tbl_map(function(item) return item[key] end, list)
end

local function errors()
	return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
end

vim.cmd('filetype on')
vim.cmd.edit('src/App.svelte')

wait_for('a diagnostic', function() return #errors() > 0 end)
expect('a wrong prop is reported', { #errors(), errors()[1].lnum + 1, errors()[1].code }, { 1, 11, 2322 })

vim.fn.setline(11, '<Badge level={2} />')
wait_for('the diagnostic to go', function() return #errors() == 0 end)
expect('an edit clears it', errors(), {})

go_to(11, 'Badge')
expect('hover shows the props', ask('hover').contents.value:match('level: number'), 'level: number')

go_to(12, 'Badge')
expect('names are completed', pluck(ask('completion').items, 'label'), { 'Badge' })

go_to(7, 'gold')
expect('classes are completed', vim.list_contains(pluck(ask('completion').items, 'label'), 'gold'), true)

go_to(12, 'Badge')
vim.lsp.buf.definition()
wait_for('the jump', function() return vim.fn.line('.') ~= 12 end)
expect('a string leads to the definition', vim.api.nvim_win_get_cursor(0), { 5, 23 })

vim.lsp.buf.rename('Medal')
wait_for('the rename', function() return line(5):find('Medal') ~= nil end)
expect('rename changes each use', { line(5), line(11), line(12) }, {
	'<svelte:template name="Medal">',
	'<Medal level={2} />',
	'<svelte:component this="Medal" level={1} />'
})

io.write('Neovim ', tostring(vim.version()), '\n')
