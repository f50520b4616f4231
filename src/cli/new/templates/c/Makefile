# `make` builds build/lib@crate@.a and the program, and `make test` runs the program on tests/input.txt.

CARGO ?= cargo
CARGO_TARGET_DIR ?= target
BISON ?= bison
CFLAGS ?= -O2 -Wall -Wextra
# `make PROFILE=dev` builds sooner, and lexes far more slowly.
PROFILE ?= release

LEXER = $(CARGO_TARGET_DIR)/$(PROFILE:dev=debug)/lib@crate@.a
LIBRARY = build/lib@crate@.a
PROGRAM = build/@name@

# What Rust's standard library needs, and the flag that leaves out the rest of it.
LDLIBS += -lpthread -ldl -lm
LDFLAGS += $(if $(filter Darwin,$(shell uname)),-Xlinker -dead_strip,-Xlinker --gc-sections)

.PHONY: all test clean always
.DELETE_ON_ERROR:

all: $(PROGRAM)

test: $(PROGRAM)
	$(PROGRAM) < tests/input.txt > build/output.txt
	diff -u tests/expected.txt build/output.txt
	@echo "the test passed"

clean:
	rm -rf build

# Cargo knows when the spec has changed, and then also updates the header.
$(LIBRARY): always
	$(CARGO) build --profile $(PROFILE) --target-dir "$(CARGO_TARGET_DIR)"
	@mkdir -p build
	@cmp -s "$(LEXER)" $@ || cp "$(LEXER)" $@

build/parser.c: src/parser.y
	@mkdir -p build
	$(BISON) -o $@ $<

$(PROGRAM): build/parser.c $(LIBRARY)
	$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -iquote include build/parser.c $(LIBRARY) $(LDLIBS) -o $@
