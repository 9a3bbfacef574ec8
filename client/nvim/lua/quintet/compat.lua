-- All that differs between Neovim 0.7 and today's.
local M = {}

M.has_lsp_config = vim.fn.has('nvim-0.11') == 1
M.uv = vim.uv or vim.loop

--- The running clients of this plugin, or those of them that are attached to `buffer`.
function M.clients(buffer)
  return vim.tbl_filter(function(client)
    return client.name:find('^quintet') ~= nil and (not buffer or vim.lsp.buf_is_attached(buffer, client.id))
  end, (vim.lsp.get_clients or vim.lsp.get_active_clients)())
end

--- A client's functions became methods in 0.11.
function M.call(client, method, ...)
  if M.has_lsp_config then
    return client[method](client, ...)
  end
  return client[method](...)
end

--- Old Neovims list a client only once it has answered, so a second buffer would start a second server.
local started = {}

--- Attaches the buffer to the client of this name and root, which is started if need be.
function M.start(config, buffer)
  if vim.fn.has('nvim-0.10') == 1 then
    vim.lsp.start(config, { bufnr = buffer })
    return
  end
  local key = config.name .. ' ' .. (config.root_dir or '')
  if not started[key] or not vim.lsp.get_client_by_id(started[key]) then
    started[key] = vim.lsp.start_client(config)
  end
  if started[key] then
    vim.lsp.buf_attach_client(buffer, started[key])
  end
end

function M.start_highlighter(buffer, language)
  if vim.treesitter.start then
    vim.treesitter.start(buffer, language)
  else
    vim.treesitter.highlighter.new(vim.treesitter.get_parser(buffer, language))
  end
end

--- `level` is start, ok, info, warn or error.
function M.report_health(level, ...)
  local health = vim.health or require('health')
  local report = health[level] or health['report_' .. level]
  report(...)
end

return M
