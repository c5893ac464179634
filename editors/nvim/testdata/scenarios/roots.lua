local t = require('driver')
local top = vim.fn.fnamemodify(vim.fn.getcwd(), ':h') .. '/'

for path, text in pairs({
  ['plain/mix.exs'] = '# apps_path: "apps"',
  ['plain/apps/tool/mix.exs'] = '',
  ['plain/deps/plug/mix.exs'] = '',
  ['umbrella/mix.exs'] = '[apps_path: "services"]',
  ['umbrella/services/web/mix.exs'] = '',
  ['umbrella/services/web/deps/plug/mix.exs'] = '',
  ['umbrella/examples/demo/mix.exs'] = '',
  ['scripts/.git/HEAD'] = '',
}) do
  t.write(top .. path, text)
end

for dir, want in pairs({
  ['plain/lib/deep'] = 'plain',
  ['plain/apps/tool/lib'] = 'plain/apps/tool',
  ['plain/deps/plug/lib'] = 'plain',
  ['umbrella/services/web/lib'] = 'umbrella',
  ['umbrella/services/web/deps/plug/lib'] = 'umbrella',
  ['umbrella/examples/demo/lib'] = 'umbrella/examples/demo',
  ['scripts/bin'] = 'scripts',
  ['loose'] = 'loose',
}) do
  t.equal(require('rowls.root').of_directory(top .. dir), top .. want)
end

local config = dofile(vim.api.nvim_get_runtime_file('lsp/rowls.lua', false)[1])
local found
config.root_dir(vim.fn.bufadd(top .. 'umbrella/services/web/lib/web.ex'), function(dir)
  found = dir
end)
t.equal(found, top .. 'umbrella')
t.equal(config.cmd, { 'rowls', 'lsp' })
