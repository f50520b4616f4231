vim.filetype.add({ extension = { lex = "tablex" } })
vim.lsp.config("tablex", {
  cmd = { "tablex", "lsp" },
  filetypes = { "tablex" },
  root_markers = { ".git", "Cargo.toml" },
})
vim.lsp.enable("tablex")
