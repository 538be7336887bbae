package figure

import (
	"strings"

	"isotwig/internal/lazy"
)

// fileTitle matches the title of a pane that shows a file, as "boot.net.gz, 2 of 10".
var fileTitle = lazy.Regexp(`^(.+?)\.[A-Za-z][A-Za-z0-9]{0,9}(?:\.gz)?((?:, \d+ of \d+|, edited|, copy|, shuffled)*)$`)

// Title returns what a figure calls a pane whose title may be the name of a file: no extension, and spaces for underscores.
func Title(pane string) string {
	return strings.ReplaceAll(fileTitle().ReplaceAllString(pane, "$1$2"), "_", " ")
}
