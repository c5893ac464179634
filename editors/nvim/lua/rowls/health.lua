local rowls = require('rowls')

local M = {}

-- These functions moved in 0.8, and lost their prefix in 0.10.
local function report(level, ...)
  local health = vim.health or require('health')
  return (health[level] or health['report_' .. level])(...)
end

local function check_binary(command)
  if vim.fn.executable(command) == 0 then
    local problem, advice = rowls.missing_binary(command)
    return report('error', problem, { advice })
  end
  local output = vim.trim(vim.fn.system({ command, '--version' }))
  if vim.v.shell_error ~= 0 then
    return report('error', ('`%s --version` failed: %s'):format(command, output))
  end
  report('ok', ('%s (%s)'):format(output, vim.fn.exepath(command)))
end

local function check_servers()
  local running = false
  for _, client in pairs((vim.lsp.get_clients or vim.lsp.get_active_clients)()) do
    if client.name == 'rowls' then
      running = true
      report('ok', 'running in ' .. (client.config.root_dir or 'no project'))
    end
  end
  if not running then
    report('info', 'no server is running; one starts when an Elixir file is opened')
  end
end

function M.check()
  report('start', 'rowls')
  local config = rowls.config()
  if not config then
    report('warn', 'rowls is not enabled', { "Call require('rowls').setup() in your configuration." })
    config = rowls.defaults()
  end
  if type(config.cmd) == 'table' then
    check_binary(config.cmd[1])
  end
  if vim.tbl_get(config, 'settings', 'rowls', 'format', 'enable') and vim.fn.executable('mix') == 0 then
    report('warn', 'format.enable is set, but mix is not on PATH')
  end
  check_servers()
  report('info', 'log: ' .. require('vim.lsp.log').get_filename())
end

return M
