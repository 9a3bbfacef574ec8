local dialect = require('quintet.dialect')
local job = require('quintet.job')
local parsers = require('quintet.parsers')
local paths = require('quintet.paths')
local server = require('quintet.server')
local trials = require('quintet.trials')

local M = {}

local function install()
  vim.notify("Building Quintet's server...")
  job.run({ 'npm', 'ci' }, paths.repository, function()
    vim.notify("Quintet's server is built.")
    server.restart()
  end)
end

--- Each takes the rest of the command line, or nil.
local SUBCOMMANDS = {
  dialect = dialect.run,
  install = install,
  parsers = parsers.build,
  restart = server.restart,
  try = trials.run_at_cursor,
}

local NAMES = vim.tbl_keys(SUBCOMMANDS)
table.sort(NAMES)

local function run(invocation)
  local name, rest = invocation.args:match('^(%S*)%s*(.*)$')
  if SUBCOMMANDS[name] then
    SUBCOMMANDS[name](rest ~= '' and rest or nil)
  else
    vim.notify(':Quintet takes one of: ' .. table.concat(NAMES, ', '), vim.log.levels.ERROR)
  end
end

local function complete(typed, line)
  local subcommand = line:match('^%S+%s+(%S+)%s')
  local words = not subcommand and NAMES or subcommand == 'dialect' and dialect.choices or {}
  return vim.tbl_filter(function(word)
    return vim.startswith(word, typed)
  end, words)
end

function M.register()
  vim.api.nvim_create_user_command('Quintet', run, { nargs = '?', complete = complete })
end

return M
