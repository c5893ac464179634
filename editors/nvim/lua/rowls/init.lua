local root = require('rowls.root')

local M = {}

-- What setup() was given, over the defaults. Unused from 0.11 on, where Neovim keeps it.
local config
local client_by_root = {}

function M.defaults()
  return { cmd = { 'rowls', 'lsp' }, filetypes = { 'elixir' } }
end

--- The configuration in force, or nil if rowls has not been enabled.
function M.config()
  if not vim.lsp.enable then
    return config
  end
  -- is_enabled is missing from the first 0.11 releases.
  if not vim.lsp.is_enabled or vim.lsp.is_enabled('rowls') then
    return vim.lsp.config.rowls
  end
end

function M.missing_binary(command)
  return ('cannot run %q'):format(command),
    'Run `go install ./cmd/rowls` in a clone of rowls and put the binary on PATH, or give its path in `cmd`.'
end

local function client_for(dir)
  local client = client_by_root[dir] and vim.lsp.get_client_by_id(client_by_root[dir])
  if not client or client.is_stopped() then
    client_by_root[dir] = vim.lsp.start_client(vim.tbl_extend('force', config, { name = 'rowls', root_dir = dir }))
  end
  return client_by_root[dir]
end

local function attach(bufnr)
  local buffer = vim.bo[bufnr]
  if buffer.buftype ~= '' or not vim.tbl_contains(config.filetypes, buffer.filetype) then
    return
  end
  if type(config.cmd) == 'table' and vim.fn.executable(config.cmd[1]) == 0 then
    vim.notify_once(('rowls: %s. %s'):format(M.missing_binary(config.cmd[1])), vim.log.levels.WARN)
    return
  end
  local id = client_for(config.root_dir or root.of_buffer(bufnr))
  if not id then
    return
  end
  vim.lsp.buf_attach_client(bufnr, id)
  if buffer.omnifunc == '' then -- 0.7 does not set it
    buffer.omnifunc = 'v:lua.vim.lsp.omnifunc'
  end
end

--- Starts rowls for Elixir buffers, one server for each project.
--- @param options table|nil any fields of an LSP client's configuration, such as cmd, settings and on_attach
function M.setup(options)
  options = options or {}
  if vim.lsp.enable then
    vim.lsp.config('rowls', options)
    vim.lsp.enable('rowls')
    return
  end
  config = vim.tbl_extend('force', M.defaults(), options)
  vim.api.nvim_create_autocmd('FileType', {
    group = vim.api.nvim_create_augroup('rowls', { clear = true }),
    pattern = config.filetypes,
    callback = function(event)
      attach(event.buf)
    end,
  })
  for _, bufnr in ipairs(vim.api.nvim_list_bufs()) do
    if vim.api.nvim_buf_is_loaded(bufnr) then
      attach(bufnr)
    end
  end
end

return M
