# Installing and packaging. The Makefile includes this; docs/installing.md describes it.

PREFIX ?= /usr/local
VERSION = $(shell sed -n 's/.*define MONGE_VERSION "\(.*\)"/\1/p' tutor/options.h)

.PHONY: install uninstall dist deb

$(BUILD)/libmonge-geometry.a: $(filter $(BUILD)/geometry/%,$(OBJECTS)) \
		$(BUILD)/support/buffer.o $(BUILD)/support/pages.o
	$(call step,archive,$@)rm -f $@ && $(AR) qcs $@ $^

$(BUILD)/monge.1: $(BUILD)/monge packaging/manual.sh
	$(call step,write,$@)sh packaging/manual.sh $< > $@

INSTALLED := $(BUILD)/monge $(BUILD)/libmonge-geometry.a $(BUILD)/monge.1
export PREFIX DESTDIR

install: $(INSTALLED)
	@sh packaging/install.sh install $(BUILD) $(VERSION)

uninstall:
	@sh packaging/install.sh uninstall

deb: $(INSTALLED)
	@sh packaging/deb.sh $(BUILD) $(VERSION)

# All but what is built, so that it needs no git.
dist:
	@mkdir -p build
	$(call step,write,build/monge-$(VERSION).tar.gz)tar --create --gzip --sort=name \
		--owner=0 --group=0 --numeric-owner --transform 's,^,monge-$(VERSION)/,S' \
		--file build/monge-$(VERSION).tar.gz $(filter-out build,$(wildcard *)) \
		.ci .clang-format .clang-tidy .gitignore .luacheckrc .shellcheckrc
