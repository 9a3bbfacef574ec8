-- Plugin managers put only the repository's root on 'runtimepath'. The Neovim plugin is in client/nvim.
local root = vim.fn.fnamemodify(debug.getinfo(1, 'S').source:sub(2), ':p:h:h')
vim.opt.runtimepath:append(root .. '/client/nvim')
require('quintet').setup()
