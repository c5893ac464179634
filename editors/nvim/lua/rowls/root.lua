local M = {}

local uv = vim.uv or vim.loop

local function parent(path)
  return vim.fn.fnamemodify(path, ':h')
end

-- The first of dir and its ancestors that holds name.
local function nearest(dir, name)
  while not uv.fs_stat(dir .. '/' .. name) do
    if parent(dir) == dir then
      return nil
    end
    dir = parent(dir)
  end
  return dir
end

-- The folder of an umbrella's applications, or nil if project is no umbrella.
local function apps_path(project)
  local readable, lines = pcall(vim.fn.readfile, project .. '/mix.exs')
  for _, line in ipairs(readable and lines or {}) do
    local folder = line:match('^[^#]*apps_path:%s*"([^"]+)"')
    if folder then
      return (folder:gsub('^%./', ''):gsub('/$', ''))
    end
  end
end

-- The project that has this one as a dependency or as an umbrella application.
local function owner(project)
  local outer = parent(project) ~= project and nearest(parent(project), 'mix.exs')
  if not outer then
    return nil
  end
  local folder = parent(project):sub(#outer + 2)
  return (folder == 'deps' or folder == apps_path(outer)) and outer or nil
end

--- The root for files in dir: the Mix project or its umbrella, else the git repository, else dir.
function M.of_directory(dir)
  local project = nearest(dir, 'mix.exs')
  if not project then
    return nearest(dir, '.git') or dir
  end
  local outer = owner(project)
  return outer and M.of_directory(outer) or project
end

function M.of_buffer(bufnr)
  local path = vim.api.nvim_buf_get_name(bufnr)
  return M.of_directory(path == '' and vim.fn.getcwd() or parent(path))
end

return M
