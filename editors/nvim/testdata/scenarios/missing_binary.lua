local t = require('driver')
require('rowls').setup({ cmd = { 'no-such-rowls', 'lsp' } })

-- From 0.11 on Neovim starts the server itself, and only logs that it cannot.
if not vim.lsp.enable then
  vim.cmd('edit lib/signup.ex')
  t.contains(vim.fn.execute('messages'), 'rowls: cannot run "no-such-rowls"')
end

local report = t.health()
t.contains(report, 'cannot run "no-such-rowls"')
t.contains(report, 'go install ./cmd/rowls')
