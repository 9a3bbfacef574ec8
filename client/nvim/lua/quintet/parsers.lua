-- Tree-sitter colours. Each parser is installed with a copy of its queries, so that an update of the plugin
-- never leaves the two out of step.
local compat = require('quintet.compat')
local job = require('quintet.job')
local languages = require('quintet.languages')
local paths = require('quintet.paths')

local M = {}

local installed = vim.fn.stdpath('data') .. '/quintet'

local function grammar_folder(id)
  return paths.repository .. '/grammars/' .. id
end

local function parser_path(id)
  return installed .. '/parser/' .. id .. '.so'
end

local function stamp_path(id)
  return installed .. '/' .. id .. '.stamp'
end

local function query_paths(id)
  local folder = grammar_folder(id) .. '/queries/'
  return vim.tbl_map(function(name)
    return folder .. name
  end, vim.fn.readdir(folder))
end

--- Changes whenever the grammar or one of its queries does.
local function stamp(id)
  local lines = vim.fn.readfile(grammar_folder(id) .. '/src/sources.sha256')
  for _, path in ipairs(query_paths(id)) do
    vim.list_extend(lines, vim.fn.readfile(path))
  end
  return vim.fn.sha256(table.concat(lines, '\n'))
end

--- One of missing, stale and fresh.
function M.state(id)
  if vim.fn.filereadable(stamp_path(id)) == 0 then
    return 'missing'
  end
  return vim.fn.readfile(stamp_path(id))[1] == stamp(id) and 'fresh' or 'stale'
end

function M.compiler()
  for _, name in ipairs({ vim.env.CC or 'cc', 'gcc', 'clang' }) do
    if vim.fn.executable(name) == 1 then
      return name
    end
  end
end

function M.highlight(buffer)
  local id = vim.bo[buffer].filetype
  if vim.fn.filereadable(stamp_path(id)) == 1 then
    compat.start_highlighter(buffer, id)
  end
end

function M.register()
  vim.opt.runtimepath:append(installed)
end

local function install(id, library)
  local queries = installed .. '/queries/' .. id
  vim.fn.delete(queries, 'rf')
  vim.fn.mkdir(queries, 'p')
  for _, path in ipairs(query_paths(id)) do
    vim.fn.writefile(vim.fn.readfile(path), queries .. '/' .. vim.fn.fnamemodify(path, ':t'))
  end
  vim.fn.rename(library, parser_path(id))
  vim.fn.writefile({ stamp(id) }, stamp_path(id))
end

local function compile_command(id, library)
  local command = { M.compiler() or 'cc', '-shared', '-Os', '-I', 'src', '-o', library, 'src/parser.c' }
  if vim.fn.filereadable(grammar_folder(id) .. '/src/scanner.c') == 1 then
    table.insert(command, 'src/scanner.c')
  end
  if vim.fn.has('win32') == 0 then
    table.insert(command, '-fPIC')
  end
  return command
end

local function colour_open_buffers()
  -- Neovim remembers which folders of 'runtimepath' exist, until the option is set.
  vim.o.runtimepath = vim.o.runtimepath
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    if vim.api.nvim_buf_is_loaded(buffer) and languages.by_id[vim.bo[buffer].filetype] then
      M.highlight(buffer)
    end
  end
end

local function build_from(index)
  local id = languages.ids[index]
  if not id then
    colour_open_buffers()
    return vim.notify("Quintet's parsers are built.")
  end
  -- Overwriting a library in place would crash a Neovim that has loaded it.
  local library = installed .. '/' .. id .. '.new'
  job.run(compile_command(id, library), grammar_folder(id), function()
    install(id, library)
    build_from(index + 1)
  end)
end

function M.build()
  vim.notify("Building Quintet's parsers...")
  vim.fn.mkdir(installed .. '/parser', 'p')
  build_from(1)
end

return M
