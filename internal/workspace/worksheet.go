package workspace

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"isotwig/internal/document"
	"isotwig/internal/paint"
	"isotwig/internal/safefile"
	"isotwig/internal/worksheet"
)

// SaveWorksheet writes the exercises to one PDF and their key to another. A path of "" leaves that one out.
func SaveWorksheet(ctx context.Context, r worksheet.Request, path, keyPath string) (notes []string, err error) {
	paths := [2]string{path, keyPath}
	if safefile.Same(path, keyPath) || document.Absolute(path) == document.Absolute(keyPath) {
		return nil, fmt.Errorf("%s: the worksheet and its key each need a file of their own", keyPath)
	}
	for _, name := range paths {
		if name != "" && !strings.EqualFold(filepath.Ext(name), ".pdf") {
			return nil, fmt.Errorf("%s: a worksheet and its key are PDF files, so the name must end in .pdf", name)
		}
	}
	sheet, err := worksheet.Make(ctx, r)
	if err != nil {
		return nil, err
	}
	for i, name := range paths {
		if name == "" {
			continue
		}
		if err := safefile.Write(name, func(w io.Writer) error { return sheet.WritePDF(w, i == 1) }); err != nil {
			return nil, err
		}
	}
	if missing := paint.Missing([]paint.Text{{Text: r.Title, Style: paint.Bold}}); missing != nil {
		notes = append(notes, fmt.Sprintf("No font on this machine has the characters “%s”, "+
			"so the title shows boxes for them.", string(missing)))
	}
	return notes, nil
}
