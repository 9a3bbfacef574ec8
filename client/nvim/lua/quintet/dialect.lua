local server = require('quintet.server')

local M = {}

M.choices = { 'auto', 'classic', 'current' }

--- Sets the dialect of the language at the cursor in quintet.json. Without a choice, shows the one in force.
function M.run(choice)
  if choice and not vim.tbl_contains(M.choices, choice) then
    return vim.notify('A dialect is one of: ' .. table.concat(M.choices, ', '), vim.log.levels.ERROR)
  end
  local buffer = vim.api.nvim_get_current_buf()
  local cursor = vim.lsp.util.make_position_params(0, 'utf-16')
  server.request(buffer, 'quintet/dialect', cursor, function(status)
    if not status then
      return vim.notify('Put the cursor in text of one of the languages that Quintet knows.')
    elseif not choice then
      local dialect = status.dialect == 'unknown' and 'auto' or status.dialect
      return vim.notify(('%s: %s, because %s.'):format(status.title, dialect, status.reason))
    end
    local arguments = { { uri = cursor.textDocument.uri, language = status.language, dialect = choice } }
    server.request(buffer, 'workspace/executeCommand', { command = 'quintet.setDialect', arguments = arguments }, function()
      vim.notify(('%s: %s'):format(status.title, choice))
    end)
  end)
end

return M
