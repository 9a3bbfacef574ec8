local compat = require('quintet.compat')
local languages = require('quintet.languages')
local parsers = require('quintet.parsers')
local server = require('quintet.server')

local M = {}

local report = compat.report_health

local function check_server()
  report('start', 'Server')
  local obstacle = server.obstacle()
  if obstacle then
    return report('error', obstacle)
  end
  local command = server.config().cmd
  if type(command) == 'table' then
    local words = vim.tbl_map(function(word)
      return word == '--stdio' and '--version' or word
    end, command)
    local output = vim.trim(vim.fn.system(words))
    if vim.v.shell_error == 0 then
      report('ok', ('Version %s: %s'):format(output, table.concat(command, ' ')))
    else
      report('error', 'The server does not start: ' .. output, { 'It needs Node.js 20 or later.' })
    end
  end
  for _, client in ipairs(compat.clients()) do
    report('info', ('%s is running in %s'):format(client.name, client.config.root_dir or 'no project'))
  end
end

local function check_parsers()
  report('start', 'Tree-sitter colours')
  local advice = { parsers.compiler() and 'Run :Quintet parsers' or 'Install a C compiler, then run :Quintet parsers' }
  for _, id in ipairs(languages.ids) do
    local state = parsers.state(id)
    if state == 'fresh' then
      report('ok', ('The %s parser is built.'):format(id))
    else
      report('warn', ('The %s parser is %s.'):format(id, state), advice)
    end
  end
end

function M.check()
  check_server()
  check_parsers()
end

return M
