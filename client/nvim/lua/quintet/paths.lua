local uv = require('quintet.compat').uv

local M = {}

M.repository = vim.fn.fnamemodify(debug.getinfo(1, 'S').source:sub(2), ':p:h:h:h:h:h')
M.server = M.repository .. '/dist/quintet.cjs'

--- In order of preference.
local ROOT_MARKERS = { '.git', 'quintet.json', 'fuse.toml' }

local function nearest_folder_with(marker, path)
  local folder = vim.fn.fnamemodify(path, ':h')
  if folder == path then
    return nil
  end
  return uv.fs_stat(folder .. '/' .. marker) and folder or nearest_folder_with(marker, folder)
end

--- Nil for a file outside any project; the server needs no root.
function M.project_root(buffer)
  local path = vim.api.nvim_buf_get_name(buffer)
  if path == '' then
    return nil
  end
  for _, marker in ipairs(ROOT_MARKERS) do
    local root = nearest_folder_with(marker, path)
    if root then
      return root
    end
  end
end

return M
