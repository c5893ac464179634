-- Neovim 0.11 and later read this file on vim.lsp.enable('rowls').
local config = require('rowls').defaults()

function config.root_dir(bufnr, on_dir)
  on_dir(require('rowls.root').of_buffer(bufnr))
end

return config
