# make          builds build/monge
# make run      builds it and opens the tutor
# make test     runs every test and linter; ONLY=NAME picks some (see docs/testing.md)
# make lint     runs the linters alone
# make bench    runs the benchmarks; ONLY=NAME picks some (see docs/performance.md)
# make fuzz     fuzzes the readers of untrusted bytes, each for SECONDS (60)
# make exports  reads each export with other people's programs (see docs/export.md)
# make format   lays out the C code
# make install  installs under PREFIX (/usr/local); also uninstall, dist, deb (docs/installing.md)
# make clean    removes all that was built
#
# V=1 shows whole commands. JOBS=N sets how many run at once. SANITIZE=1 builds under
# build/sanitize with ASan and UBSan. MONGE_INSTALL=no declines to install system packages.
# Libraries and tools are listed in packaging/dependencies.txt.

BUILD := build$(if $(SANITIZE),/sanitize)

JOBS ?= $(shell nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)
MAKEFLAGS += --no-builtin-rules --no-print-directory $(if $(filter 0,$(MAKELEVEL)),-j$(JOBS))
# These change what the other goals read.
ifneq ($(filter clean format,$(MAKECMDGOALS)),)
.NOTPARALLEL:
endif

# $(call step,VERB,FILE) goes before a command, and shows one short line in its place.
step = $(if $(V),,@printf '  %-8s %s\n' $1 $2; )

CFLAGS ?= -O2 -g
# A warning from a newer compiler stops the tests, but not a student who wants the tutor.
STRICT := $(if $(SANITIZE)$(filter-out all run clean install deb,$(MAKECMDGOALS)),-Werror)
WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
	-Wmissing-prototypes -Wformat=2 -Wundef -Wvla -Wwrite-strings
SANITIZERS := $(if $(SANITIZE),-O1 -g1 -fsanitize=address -fsanitize=undefined \
	-fsanitize=float-cast-overflow -fno-sanitize-recover=all -fno-omit-frame-pointer)

# $(call once,NAME,COMMAND) runs the command when a recipe first needs NAME. Those recipes wait
# for `packages`, so pkg-config is never asked before the install.
once = $(eval $1 := $$(shell $2))$($1)
LIBRARIES = $(call once,LIBRARIES,sh packaging/install-dependencies.sh --libraries)
LIBRARY_CFLAGS = $(call once,LIBRARY_CFLAGS,pkg-config --cflags $(LIBRARIES))
LIBRARY_LIBS = $(call once,LIBRARY_LIBS,pkg-config --libs $(LIBRARIES))

# Without fused multiply-add, results agree from one machine to the next.
COMPILE = -std=c11 -D_GNU_SOURCE -ffp-contract=off -pthread -I. $(CPPFLAGS) \
	$(patsubst -I%,-isystem %,$(filter -I%,$(LIBRARY_CFLAGS)))
# Symbols are bound once, at the start, and not again in each forked worker.
LINK = -pthread -Wl,--as-needed,-z,now $(LDFLAGS) $(LIBRARY_LIBS) -lm
C_TO_OBJECT = $(CC) $(COMPILE) $(CFLAGS) $(SANITIZERS) $(WARNINGS) $(STRICT) -MMD -MP -c $< -o $@

# $(call files,FOLDERS,PATTERN) leaves out hidden files, such as an editor's locks.
files = $(sort $(shell find $1 -name '$2' ! -name '.*' 2>/dev/null))
MODULES := geometry support script renderer grader tutor
SOURCES := $(call files,$(MODULES),*.c)
EMBEDDED := $(call files,script grader,*.lua)
OBJECTS := $(patsubst %.c,$(BUILD)/%.o,$(filter-out tutor/main.c,$(SOURCES))) $(BUILD)/embedded.o
UNIT_TESTS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/unit/*_test.c))
C_FILES := $(call files,$(MODULES) tests docs packaging,*.[ch])

.PHONY: all run test bench exports fuzz lint format clean packages FORCE
.PHONY: clang-format clang-tidy luacheck shellcheck
.DELETE_ON_ERROR:

all: $(BUILD)/monge

run: $(BUILD)/monge
	@if [ -t 0 ] && [ -t 1 ]; then exec $<; else sh packaging/demo.sh $<; fi

test: packages
	@JOBS=$(JOBS) bash tests/run.sh $(ONLY)

exports: $(BUILD)/monge
	@MONGE=$(CURDIR)/$< bash tests/exports/readers.sh

bench: $(BUILD)/monge
	@MONGE=$(CURDIR)/$< bash tests/bench/run.sh $(ONLY)

clean:
	$(call step,remove,build)rm -rf build

# One install serves all the goals, as two at once would fight over the package manager.
# tests/run.sh sets HAVE_PACKAGES for the builds that it starts.
NEEDED := build $(if $(filter run,$(MAKECMDGOALS)),edit) $(if $(filter test,$(MAKECMDGOALS)),test) \
	$(if $(filter test lint format,$(MAKECMDGOALS)),lint) $(filter bench exports fuzz deb,$(MAKECMDGOALS))
packages:
	@$(if $(HAVE_PACKAGES),:,sh packaging/install-dependencies.sh $(NEEDED))

# Building

$(BUILD)/%.o: %.c Makefile | packages
	@mkdir -p $(@D)
	$(call step,compile,$<)$(C_TO_OBJECT)

# The list changes when a file comes or goes, which no file's date would show.
$(BUILD)/files.list: FORCE | packages
	@mkdir -p $(@D)
	@echo $(SOURCES) $(EMBEDDED) | cmp -s - $@ || echo $(SOURCES) $(EMBEDDED) > $@

$(BUILD)/embed: packaging/embed.c | packages
	@mkdir -p $(@D)
	$(call step,compile,$<)$(CC) $(COMPILE) $(WARNINGS) $(STRICT) $< $(LINK) -o $@

$(BUILD)/embedded.c: $(BUILD)/embed $(EMBEDDED) $(BUILD)/files.list
	$(call step,embed,$@)$< $(EMBEDDED) > $@

$(BUILD)/embedded.o: $(BUILD)/embedded.c
	$(call step,compile,$<)$(C_TO_OBJECT)

# Appending keeps both of two objects that have one name in different folders.
$(BUILD)/libmonge.a: $(OBJECTS)
	$(call step,archive,$@)rm -f $@ && $(AR) qcs $@ $^

# Given objects and not the archive, the linker refuses two functions of one name.
$(BUILD)/monge: $(BUILD)/tutor/main.o $(OBJECTS)
	$(call step,link,$@)$(CC) $(SANITIZERS) $^ $(LINK) -o $@

# tests/unit/NAME_test.c is one cmocka program.
$(UNIT_TESTS:=.o): WARNINGS := -Wall
$(UNIT_TESTS): %: %.o $(BUILD)/libmonge.a
	$(call step,link,$@)$(CC) $(SANITIZERS) $< $(BUILD)/libmonge.a $(LINK) -lcmocka -o $@

include packaging/install.mk

# Fuzzing. An input that breaks a reader lands in tests/fuzz/cases, which the tests replay.

SECONDS ?= 60
FUZZ_FLAGS := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
fuzz: | packages
	$(MAKE) BUILD=build/fuzz CC=clang CFLAGS='$(FUZZ_FLAGS) -fsanitize=fuzzer-no-link' \
		HAVE_PACKAGES=1 build/fuzz/reply.fuzzed build/fuzz/text.fuzzed build/fuzz/import.fuzzed

$(BUILD)/%.fuzzed: tests/fuzz/%.c $(BUILD)/libmonge.a FORCE
	$(CC) $(COMPILE) $(FUZZ_FLAGS) -fsanitize=fuzzer $< $(BUILD)/libmonge.a $(LINK) -o $(@:.fuzzed=)
	@mkdir -p $(@:.fuzzed=.corpus)
	$(@:.fuzzed=) -max_total_time=$(SECONDS) -max_len=2048 -timeout=5 -print_final_stats=1 \
		-artifact_prefix=tests/fuzz/cases/ $(@:.fuzzed=.corpus) tests/fuzz/cases \
		2>$@.log || { tail -n 60 $@.log; exit 1; }
	@grep -H executed_units $@.log

# Linting

lint: clang-format clang-tidy luacheck shellcheck

format: | packages
	$(call step,format,'C code')clang-format -i $(C_FILES)

clang-format: | packages
	$(call step,check,$@)clang-format --dry-run --Werror $(C_FILES)

luacheck: | packages
	$(call step,check,$@)luacheck --quiet --codes --no-color .

shellcheck: | packages
	$(call step,check,$@)shellcheck .ci/run $(call files,packaging tests,*.sh) packaging/completions/*.bash

# A stamp stands for a file that passed, until it, a header that it reads or the settings change.
# Under `make lint` the analyser follows each function's paths to its usual depth. That takes ten
# times as long as the tests can spare, so they give it fewer steps.
DEEP := $(filter lint,$(MAKECMDGOALS))
STAMPS := build/lint$(if $(DEEP),-deep)
ANALYSIS := $(if $(DEEP),,-Xclang -analyzer-config -Xclang max-nodes=20000)
clang-tidy: $(patsubst %.c,$(STAMPS)/%.tidy,$(filter %.c,$(C_FILES)))
$(STAMPS)/%.tidy: %.c .clang-tidy | packages
	@mkdir -p $(@D)
	@$(CC) $(COMPILE) -MM -MP -MT $@ -MF $@.new $< && mv $@.new $(@:.tidy=.d)
	$(call step,check,$<)clang-tidy --quiet $< -- $(COMPILE) $(ANALYSIS) > $@.log 2>&1 \
		|| { cat $@.log; exit 1; }
	@mv $@.log $@

-include $(call files,build,*.d)
