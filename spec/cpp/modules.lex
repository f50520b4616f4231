# [cpp.import]: a line that starts with `import`, or with `export import`, may name a header.

let imports_header = blank* ["<];

token Export     = "export" (?= blank+ "import" imports_header);
token Identifier = "import" (?= imports_header) -> switch(header);
