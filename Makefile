# `make run` and `make test` install what they need. See the README.

PREFIX ?= /usr/local
LINT_VERSION := v2.15.0
LINT := .tools/golangci-lint-$(LINT_VERSION)
FYNE_VERSION := v1.7.4
FYNE := .tools/fyne-$(FYNE_VERSION)

# The Debian packages that building, showing and testing the window need.
BUILD_PACKAGES := gcc libc6-dev pkg-config libgl1-mesa-dev xorg-dev libxkbcommon-dev
RUN_PACKAGES := libgl1-mesa-dri
TEST_PACKAGES := bliss xvfb xdotool poppler-utils
# Wine only recommends the last seven, and loads them when it opens a window.
WINE_PACKAGES := gcc-mingw-w64-x86-64 wine wine64 fonts-wine libgl1 libxcomposite1 libxcursor1 libxi6 libxrandr2 libxrender1

.PHONY: build command window run test lint experiments bench install uninstall package clean
.PHONY: race tidy licences cross try-windows try-arm64 macos-app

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

race:
	@scripts/need-packages $(BUILD_PACKAGES) $(RUN_PACKAGES) $(TEST_PACKAGES)
	scripts/race

tidy:
	go mod tidy -diff

licences:
	go run ./internal/cmd/licences ./cmd/...

cross:
	scripts/build command windows/amd64 bin/windows-amd64/isotwig.exe
	scripts/build command darwin/amd64 bin/macos-amd64/isotwig
	scripts/build command darwin/arm64 bin/macos-arm64/isotwig
	scripts/build command linux/arm64 bin/linux-arm64/isotwig

try-windows:
	@scripts/need-packages $(WINE_PACKAGES) $(RUN_PACKAGES) xvfb xdotool poppler-utils
	scripts/try-windows

try-arm64:
	@scripts/need-packages qemu-user-static poppler-utils
	scripts/try-arm64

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

$(FYNE):
	GOBIN="$(CURDIR)/.tools" go install fyne.io/tools/cmd/fyne@$(FYNE_VERSION)
	mv .tools/fyne $@

ifeq ($(shell uname),Darwin)
macos-app: $(FYNE)
	scripts/macos-app "$(CURDIR)/$(FYNE)"
else
macos-app:
	$(error The macOS app can only be built on a Mac)
endif

clean:
	rm -rf bin dist .tools

.PHONY: pictures
pictures: build
	scripts/pictures
