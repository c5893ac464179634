-- Runs a scenario as a coroutine, so that Neovim handles keys and messages while it waits.
local M = {}

local uv = vim.uv or vim.loop
local limit_ms, poll_ms = 120000, 20

function M.run(name)
  local path = vim.api.nvim_get_runtime_file('lua/scenarios/' .. name .. '.lua', false)[1]
  local scenario = coroutine.create(assert(loadfile(path)))
  local function step()
    local ok, problem = coroutine.resume(scenario)
    if not ok then
      io.stderr:write('\n', debug.traceback(scenario, problem), '\n')
      io.stderr:write('diagnostics: ', vim.inspect(vim.diagnostic.get()), '\n')
      io.stderr:write('buffer:\n', M.text(0), '\n')
      local _, log = pcall(vim.fn.readfile, require('vim.lsp.log').get_filename())
      io.stderr:write('log: ', vim.inspect(log), '\n')
      vim.cmd('cquit')
    elseif coroutine.status(scenario) == 'dead' then
      io.stderr:write('\nscenario passed\n')
      vim.cmd('qall!')
    else
      vim.defer_fn(step, poll_ms)
    end
  end
  vim.schedule(step)
end

--- Returns the first value of probe that is not nil or false.
function M.wait_for(what, probe)
  local deadline = uv.now() + limit_ms
  while uv.now() < deadline do
    local value = probe()
    if value then
      return value
    end
    coroutine.yield()
  end
  error('gave up waiting for ' .. what, 2)
end

function M.equal(got, want)
  if not vim.deep_equal(got, want) then
    error(('got %s, want %s'):format(vim.inspect(got), vim.inspect(want)), 2)
  end
end

function M.contains(text, part)
  if not text:find(part, 1, true) then
    error(('%q is not in:\n%s'):format(part, text), 2)
  end
end

function M.text(bufnr)
  return table.concat(vim.api.nvim_buf_get_lines(bufnr, 0, -1, false), '\n')
end

function M.write(path, text)
  vim.fn.mkdir(vim.fn.fnamemodify(path, ':h'), 'p')
  vim.fn.writefile({ text }, path)
end

--- Moves to a text. CursorMoved comes later, and would close a window opened before it.
function M.go_to(text)
  local moved = false
  vim.api.nvim_create_autocmd('CursorMoved', {
    once = true,
    callback = function()
      moved = true
    end,
  })
  assert(vim.fn.search([[\V]] .. text, 'w') > 0, text .. ' is not in the buffer')
  M.wait_for('the cursor to move', function()
    return moved
  end)
end

--- The current buffer's diagnostic with this code.
function M.diagnostic(code)
  for _, d in ipairs(vim.diagnostic.get(0)) do
    if (d.code or d.user_data.lsp.code) == code then
      return d
    end
  end
end

--- Opens a file and waits for the diagnostic that it is known to have.
function M.open_until(path, code)
  vim.cmd('edit ' .. path)
  return M.wait_for(code, function()
    return M.diagnostic(code)
  end)
end

function M.underlined(d)
  return vim.fn.getline(d.lnum + 1):sub(d.col + 1, d.end_col)
end

function M.health()
  vim.cmd('checkhealth rowls')
  return M.wait_for('the health report', function()
    return M.text(0):find('log: ') and M.text(0)
  end)
end

return M
