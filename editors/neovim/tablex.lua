vim.filetype.add({ extension = { lex = "tablex" } })
vim.api.nvim_create_autocmd("FileType", {
  pattern = "tablex",
  command = [[setlocal commentstring=#\ %s comments=:#]],
})
vim.lsp.config("tablex", {
  cmd = { "tablex", "lsp" },
  filetypes = { "tablex" },
  root_markers = { ".git", "Cargo.toml" },
})
vim.lsp.enable("tablex")
