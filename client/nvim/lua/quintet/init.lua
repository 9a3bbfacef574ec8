local commands = require('quintet.commands')
local languages = require('quintet.languages')
local parsers = require('quintet.parsers')
local server = require('quintet.server')

local M = {}

local function on_read(buffer)
  local id = languages.detect(buffer)
  if id and vim.bo[buffer].filetype ~= id then
    vim.bo[buffer].filetype = id
  end
end

local function on_filetype(buffer)
  if languages.by_id[vim.bo[buffer].filetype] then
    languages.set_options(buffer)
    parsers.highlight(buffer)
  end
  server.attach(buffer)
end

--- Runs when the plugin loads, so users need not call it.
function M.setup()
  languages.register()
  parsers.register()
  commands.register()
  server.register()

  local group = vim.api.nvim_create_augroup('quintet', {})
  local function on(events, action)
    vim.api.nvim_create_autocmd(events, {
      group = group,
      callback = function(event)
        action(event.buf)
      end,
    })
  end
  on({ 'BufRead', 'BufNewFile' }, on_read)
  on('FileType', on_filetype)
  -- A host file may gain its first trace of our languages at any time.
  on({ 'InsertLeave', 'TextChanged' }, server.attach_host)
  on('BufWritePost', server.announce_write)
end

return M
