local t = require('driver')
local attached = {}
require('rowls').setup({
  on_attach = function(client, bufnr)
    attached[bufnr] = client.id
  end,
})

local function client_of(path)
  vim.cmd('edit ' .. path)
  return t.wait_for('a server for ' .. path, function()
    return attached[vim.api.nvim_get_current_buf()]
  end)
end

t.write('../other/mix.exs', '')
t.equal(client_of('lib/signup.ex'), client_of('lib/accounts.ex'))
assert(client_of('../other/mix.exs') ~= client_of('lib/signup.ex'), 'two projects share a server')

local report = t.health()
t.contains(report, vim.fn.exepath('rowls'))
t.contains(report, 'running in ' .. vim.fn.getcwd())
assert(not report:find('ERROR') and not report:find('WARNING'), report)
