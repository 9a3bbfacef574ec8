-- Files of other languages that hold ours. They get a client of their own, which takes nothing from the
-- host's language server.
local compat = require('quintet.compat')
local languages = require('quintet.languages')

local M = {}

local SHELL_TRACE = [=[\v\C[[:alnum:]_$.-]@1<!req["']?\_s]=]

--- Text without which a host file holds none of our languages. The server makes the exact decision.
local TRACES = {
  cs = [[\v\cNuru(App|CoreApp|Route)|TimeWarp\.Nuru]],
  rust = [[\C\<malachi\>]],
  sh = SHELL_TRACE,
  bash = SHELL_TRACE,
  markdown = [[\v\c(```|\~\~\~)\s*(]] .. table.concat(languages.ids, '|') .. ')>',
}

function M.needs_server(buffer)
  if vim.fn.fnamemodify(vim.api.nvim_buf_get_name(buffer), ':t') == 'quintet.json' then
    return true
  end
  local trace = TRACES[vim.bo[buffer].filetype]
  return trace ~= nil and vim.api.nvim_buf_call(buffer, function()
    return vim.fn.search(trace, 'cnw')
  end) > 0
end

local function give_up_whole_file_features(client)
  local capabilities = client.server_capabilities
  capabilities.documentFormattingProvider = nil
  capabilities.documentRangeFormattingProvider = nil
  capabilities.semanticTokensProvider = nil
  capabilities.foldingRangeProvider = nil
  if vim.fn.has('nvim-0.8') == 0 then
    client.resolved_capabilities.document_formatting = false
    client.resolved_capabilities.document_range_formatting = false
  end
end

local function is_rename(method)
  return method == 'textDocument/rename' or method == 'textDocument/prepareRename'
end

--- Neovim asks every client that can rename, and would follow the host's rename with "Nothing to rename".
local function rename_only_our_names(client)
  local supports_method = client.supports_method
  client.supports_method = function(first, second, ...)
    -- The method comes first or second, by the version of Neovim and the style of the call.
    if is_rename(first) or is_rename(second) then
      local cursor = vim.lsp.util.make_position_params(0, client.offset_encoding)
      local reply = compat.call(client, 'request_sync', 'textDocument/prepareRename', cursor, 1000, 0)
      return reply ~= nil and (reply.result or reply.err) ~= nil
    end
    return supports_method(first, second, ...)
  end
end

--- The configuration for host files, made from the one for our own.
function M.config(own_config)
  return vim.tbl_extend('force', own_config, {
    name = 'quintet_hosts',
    on_init = function(client)
      give_up_whole_file_features(client)
      rename_only_our_names(client)
    end,
  })
end

return M
