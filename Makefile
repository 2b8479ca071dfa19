# Builds build/monge. SANITIZE=1 builds under build/sanitize with ASan and UBSan.

LIBRARIES := lua5.4 cairo libpng ncursesw md4c jansson libseccomp
BUILD := build$(if $(SANITIZE),/sanitize)

CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
	-Wmissing-prototypes -Wformat=2 -Wundef -Wvla -Wwrite-strings -Werror
SANITIZERS := $(if $(SANITIZE),-O1 -fsanitize=address -fsanitize=undefined \
	-fsanitize=float-cast-overflow -fno-sanitize-recover=all -fno-omit-frame-pointer)
# Without fused multiply-add, results agree from one machine to the next.
COMPILE = -std=c11 -D_GNU_SOURCE -ffp-contract=off -pthread -I. \
	$(patsubst -I%,-isystem %,$(filter -I%,$(shell pkg-config --cflags $(LIBRARIES))))
LINK = -pthread -Wl,--as-needed $(shell pkg-config --libs $(LIBRARIES)) -lm

SOURCES := $(sort $(shell find geometry support script renderer grader tutor -name '*.c'))
OBJECTS := $(patsubst %.c,$(BUILD)/%.o,$(filter-out tutor/main.c,$(SOURCES))) $(BUILD)/embedded.o
EMBEDDED := $(sort $(shell find script grader -name '*.lua'))

.PHONY: all clean FORCE
.DELETE_ON_ERROR:
.SECONDARY:
all: $(BUILD)/monge

$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(COMPILE) $(CFLAGS) $(SANITIZERS) $(WARNINGS) -MMD -MP -c $< -o $@

# The list changes when a file comes or goes, which no file's date would show.
$(BUILD)/files.list: FORCE
	@mkdir -p $(@D)
	@echo $(SOURCES) $(EMBEDDED) | cmp -s - $@ || echo $(SOURCES) $(EMBEDDED) > $@

$(BUILD)/embedded.c: packaging/embed.sh $(EMBEDDED) $(BUILD)/files.list
	sh packaging/embed.sh $(EMBEDDED) > $@

$(BUILD)/embedded.o: $(BUILD)/embedded.c script/embedded.h
	$(CC) $(COMPILE) $(CFLAGS) $(SANITIZERS) $(WARNINGS) -c $< -o $@

$(BUILD)/libmonge.a: $(OBJECTS)
	rm -f $@ && $(AR) qcs $@ $^

$(BUILD)/monge: $(BUILD)/tutor/main.o $(BUILD)/libmonge.a
	$(CC) $(SANITIZERS) $(LDFLAGS) $^ $(LINK) -o $@

# tests/unit/NAME_test.c is one cmocka program.
$(BUILD)/tests/unit/%: tests/unit/%.c $(BUILD)/libmonge.a
	@mkdir -p $(@D)
	$(CC) $(COMPILE) $(CFLAGS) $(SANITIZERS) -Wall -MMD -MP $< $(BUILD)/libmonge.a $(LINK) -lcmocka -o $@

clean:
	rm -rf build

-include $(shell find $(BUILD) -name '*.d' 2>/dev/null)
