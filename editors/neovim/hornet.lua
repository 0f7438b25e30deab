-- Starts `hornet lsp` for .hornet files. Set vim.g.hornet_command if hornet is not on the PATH.
local client

vim.api.nvim_create_autocmd({ 'BufRead', 'BufNewFile' }, {
  pattern = '*.hornet',
  callback = function()
    vim.bo.filetype = 'hornet'
    vim.bo.commentstring = '// %s'
    vim.bo.omnifunc = 'v:lua.vim.lsp.omnifunc'
    local server = { name = 'hornet', cmd = vim.g.hornet_command or { 'hornet', 'lsp' } }
    if vim.lsp.start then
      vim.lsp.start(server)
    else -- Neovim 0.7
      client = client or vim.lsp.start_client(server)
      vim.lsp.buf_attach_client(0, client)
    end
  end,
})
