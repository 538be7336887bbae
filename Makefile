# `make run` and `make test` install what they need. See the README.

PREFIX ?= /usr/local
LINT_VERSION := v2.15.0
LINT := .tools/golangci-lint-$(LINT_VERSION)

# The Debian packages that building, showing and testing the window need.
BUILD_PACKAGES := gcc libc6-dev pkg-config libgl1-mesa-dev xorg-dev libxkbcommon-dev
RUN_PACKAGES := libgl1-mesa-dri
TEST_PACKAGES := bliss xvfb xdotool poppler-utils

.PHONY: build command window run test lint experiments bench install uninstall package clean

build: command window

command:
	CGO_ENABLED=0 go build -trimpath -o bin/isotwig ./cmd/isotwig

window:
	@scripts/need-packages $(BUILD_PACKAGES)
	@echo "Building the window. The first build takes a few minutes."
	go build -o bin/isotwig-app ./cmd/app

run: build
ifneq ($(DISPLAY)$(filter Darwin,$(shell uname)),)
	@scripts/need-packages $(RUN_PACKAGES)
	bin/isotwig-app $(FILES)
else
	@echo "There is no display, so the command runs the comparison that the window would show."
	bin/isotwig compare $(or $(FILES),assets/examples/paper-1a.el assets/examples/paper-1b.el) --figure bin/comparison.svg || [ $$? = 1 ]
	@echo "The figure is bin/comparison.svg."
endif

test:
	@scripts/need-packages $(BUILD_PACKAGES) $(RUN_PACKAGES) $(TEST_PACKAGES)
	go test -timeout 30m ./...

$(LINT):
	GOBIN=$(CURDIR)/.tools go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)
	mv .tools/golangci-lint $@

lint: $(LINT)
	@scripts/need-packages $(BUILD_PACKAGES)
	$(LINT) run ./...

experiments:
	go run ./internal/cmd/bench paper dist/bench

bench: command experiments
	go run ./internal/cmd/bench race bin/isotwig
	go run ./internal/cmd/bench classes bin/isotwig
	go run ./internal/cmd/bench scale bin/isotwig
	go run ./internal/cmd/bench edits bin/isotwig
	go run ./internal/cmd/bench samples bin/isotwig
	@scripts/need-packages $(BUILD_PACKAGES)
	go test -run '^$$' -bench . -benchtime 3x -timeout 60m ./...

install: build
	@scripts/need-packages $(RUN_PACKAGES)
	scripts/install-files install "$(PREFIX)" "$(DESTDIR)"

uninstall:
	scripts/install-files uninstall "$(PREFIX)" "$(DESTDIR)"

package:
	@scripts/need-packages $(BUILD_PACKAGES) dpkg-dev gcc-mingw-w64-x86-64 zip libcgraph6 libexpat1
	scripts/package

clean:
	rm -rf bin dist .tools

.PHONY: pictures
pictures: build
	scripts/pictures
