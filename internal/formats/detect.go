package formats

import (
	"cmp"
	"slices"
	"sync"

	"isotwig/internal/source"
	"isotwig/phylonet"
)

// loose lists the formats whose content cannot be told from a table's for sure.
var loose = []string{"pairs", "tgf", "sif", "graph6"}

// detect returns the formats to try, the likeliest first. The content decides, but a table's header
// or a telling extension outweighs the loose signs, such as a bracket or a hyphen in a name.
func detect(path, text string) []*Format {
	byName, table := ForPath(path), Named("edgelist")
	dialect := sync.OnceValue(func() phylonet.Format { return phylonet.Detect(text) })
	fits := func(f *Format) bool {
		return f.sniff != nil && f.sniff(text) || f.dialect != "" && f.dialect == dialect()
	}
	if byName != nil && byName.Name != "enewick" && fits(byName) {
		return []*Format{byName}
	}
	isTableName := byName != nil && slices.Contains([]string{"edgelist", "csv", "tsv"}, byName.Name)
	if isTableName {
		table = byName
	}
	if isOurEdgeList(text) && (byName == nil || isTableName) {
		return []*Format{table}
	}
	all := All()
	i := slices.IndexFunc(all, func(f *Format) bool {
		outvoted := byName != nil && !isTableName && slices.Contains(loose, f.Name)
		return !outvoted && fits(f)
	})
	switch {
	case i < 0 && byName != nil:
		return []*Format{byName}
	case i < 0:
		return []*Format{table}
	}
	byContent := all[i]
	isLoose := slices.Contains(loose, byContent.Name)
	switch {
	case isLoose && isPedigreeName(path):
		return []*Format{table}
	case !isLoose && byContent.Name != "enewick":
		return []*Format{byContent}
	case hasTableHeader(text), isLoose && table.Name != "edgelist":
		return []*Format{table, byContent}
	case byContent.Name == "pairs" && dialect() == phylonet.ENewick: // trees without lengths, and a program's words between them
		return []*Format{byContent, Named("enewick")}
	case byContent.Name == "pairs": // as dashes for zeros look like links
		return []*Format{byContent, {Name: "matrix", read: readLabelledMatrix}}
	}
	return []*Format{byContent}
}

// readFirstOf takes the first of the formats that explains the whole text. If none does, the error is that of the first.
func (r *reader) readFirstOf(formats []*Format) error {
	var refusal error
	for _, format := range formats {
		attempt := &reader{Options: r.Options, File: File{Name: r.Name, Format: format.Name}, text: r.text}
		err := format.read(attempt)
		if err == nil && len(attempt.Graphs) == 0 {
			err = source.Faultf(0, "read as %s, the file holds no graph", format.Title)
		}
		if err == nil {
			*r = *attempt
			return nil
		}
		refusal = cmp.Or(refusal, err)
	}
	return refusal
}
