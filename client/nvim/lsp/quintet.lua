-- Read by vim.lsp.config, which lays the user's own vim.lsp.config('quintet', ...) over it.
local server = require('quintet.server')

return vim.tbl_extend('keep', server.default_config(), { root_dir = server.when_ready })
