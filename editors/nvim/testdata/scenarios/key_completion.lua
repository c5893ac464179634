local t = require('driver')
require('rowls').setup()
t.open_until('lib/signup.ex', 'missing-key')

t.go_to('mail = ')
vim.api.nvim_input('Ouser.<C-x><C-o>')
local items = t.wait_for('the completion menu', function()
  return vim.fn.pumvisible() == 1 and vim.fn.complete_info({ 'items' }).items
end)
local words = vim.tbl_map(function(item)
  return item.word
end, items)
table.sort(words)
t.equal(words, { 'email', 'name', 'plan' })

vim.api.nvim_input('<C-y><Esc>')
t.wait_for('the first key to be inserted', function()
  return vim.fn.mode() == 'n' and vim.trim(vim.fn.getline('.')) == 'user.' .. items[1].word
end)
