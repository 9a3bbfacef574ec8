local compat = require('quintet.compat')
local hosts = require('quintet.hosts')
local languages = require('quintet.languages')
local paths = require('quintet.paths')

local M = {}

local function default_command()
  if vim.fn.filereadable(paths.server) == 0 and vim.fn.executable('quintet') == 1 then
    return { vim.fn.exepath('quintet'), '--stdio' }
  end
  return { 'node', paths.server, '--stdio' }
end

local function before_init(params, config)
  params.capabilities.experimental = { quintetTry = true }
  -- Neovim pulls diagnostics only after an edit, and so would miss a changed import or setting.
  params.capabilities.textDocument.diagnostic = nil
  -- The oldest Neovims have no other way to hand over their settings.
  if config.settings and config.settings.quintet then
    params.initializationOptions = config.settings.quintet
  end
end

--- Our defaults, with `vim.g.quintet` laid over them.
function M.default_config()
  return vim.tbl_deep_extend('force', {
    name = 'quintet',
    cmd = default_command(),
    filetypes = languages.ids,
    before_init = before_init,
    commands = {
      ['quintet.try'] = function(command, context)
        require('quintet.trials').run(context.bufnr, command.arguments[1])
      end,
    },
  }, vim.g.quintet or {})
end

function M.config()
  return compat.has_lsp_config and vim.lsp.config.quintet or M.default_config()
end

--- Why the server cannot start, or nil if it can.
function M.obstacle()
  local command = M.config().cmd
  if type(command) ~= 'table' then
    return nil
  elseif vim.fn.executable(command[1]) == 0 then
    return ('Quintet needs `%s`, which was not found.'):format(command[1])
  elseif command[2] == paths.server and vim.fn.filereadable(paths.server) == 0 then
    return "Quintet's server is not built yet. Run :Quintet install"
  end
end

--- Calls `start` with the buffer's project root, unless the server cannot start.
function M.when_ready(buffer, start)
  local obstacle = M.obstacle()
  if obstacle then
    vim.notify_once(obstacle, vim.log.levels.WARN)
  else
    start(paths.project_root(buffer))
  end
end

local function start(config, buffer)
  M.when_ready(buffer, function(root)
    config = vim.deepcopy(config)
    config.root_dir = root
    compat.start(config, buffer)
  end)
end

function M.attach_host(buffer)
  if vim.bo[buffer].buftype == '' and hosts.needs_server(buffer) and #compat.clients(buffer) == 0 then
    start(hosts.config(M.config()), buffer)
  end
end

function M.attach(buffer)
  if not languages.by_id[vim.bo[buffer].filetype] then
    M.attach_host(buffer)
  elseif not compat.has_lsp_config and vim.bo[buffer].buftype == '' then
    start(M.config(), buffer)
  end
end

function M.register()
  if compat.has_lsp_config then
    vim.lsp.enable('quintet')
  end
end

function M.restart()
  local clients = compat.clients()
  for _, client in ipairs(clients) do
    compat.call(client, 'stop', true)
  end
  vim.wait(5000, function()
    return #vim.tbl_filter(function(client)
      return vim.lsp.get_client_by_id(client.id) ~= nil
    end, clients) == 0
  end, 20)
  for _, buffer in ipairs(vim.tbl_filter(vim.api.nvim_buf_is_loaded, vim.api.nvim_list_bufs())) do
    vim.api.nvim_buf_call(buffer, function()
      vim.cmd('doautocmd <nomodeline> FileType ' .. vim.bo.filetype)
    end)
  end
end

--- Neovim may not watch files, and a written one can be a project file or a module that others import.
function M.announce_write(buffer)
  local change = { uri = vim.uri_from_bufnr(buffer), type = 2 }
  for _, client in ipairs(compat.clients()) do
    compat.call(client, 'notify', 'workspace/didChangeWatchedFiles', { changes = { change } })
  end
end

--- Sends a request for this buffer, and calls `on_result` with the answer, which may be nil.
function M.request(buffer, method, params, on_result)
  local client = compat.clients(buffer)[1]
  if not client then
    return on_result(nil)
  end
  compat.call(client, 'request', method, params, function(problem, result)
    if problem then
      vim.notify(problem.message, vim.log.levels.ERROR)
    else
      on_result(result)
    end
  end, buffer)
end

return M
