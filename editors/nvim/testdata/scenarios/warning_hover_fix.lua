local t = require('driver')
require('rowls').setup()

local warning = t.open_until('lib/signup.ex', 'always-nil')
t.equal(warning.severity, vim.diagnostic.severity.WARN)
t.contains(warning.message, 'selection always nil')

t.go_to('options[')
vim.lsp.buf.hover()
local hover = t.wait_for('the hover window', function()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= '' then
      return t.text(vim.api.nvim_win_get_buf(window))
    end
  end
end)
t.contains(hover, 'timeout: ')
t.contains(hover, 'integer()')
t.contains(hover, 'retry: true')

t.go_to('timeuot')
vim.api.nvim_input('cwtimeout<Esc>')
t.wait_for('the warning to go, and the error to stay', function()
  return t.text(0):find('options[:timeout]', 1, true) and not t.diagnostic('always-nil') and t.diagnostic('missing-key')
end)
