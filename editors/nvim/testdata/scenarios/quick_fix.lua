local t = require('driver')
require('rowls').setup()

local problem = t.open_until('lib/signup.ex', 'missing-key')
t.equal(problem.severity, vim.diagnostic.severity.ERROR)
t.equal(t.underlined(problem), 'emial')

local offered
vim.ui.select = function(items, options, choose)
  offered = options.format_item(items[1])
  choose(items[1], 1)
end
t.go_to('emial')
vim.lsp.buf.code_action()
t.contains(t.wait_for('the code actions', function()
  return offered
end), 'email')
t.wait_for('the error to go', function()
  return not t.diagnostic('missing-key')
end)
t.contains(t.text(0), 'Map.put(mail, :to, user.email)')
