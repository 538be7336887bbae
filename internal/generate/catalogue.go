package generate

import (
	"errors"
	"math"
	"math/big"

	"isotwig/internal/figure"
	"isotwig/isocore"
)

// The sections of the catalogue.
const (
	Families = "Families"
	Solids   = "Platonic solids"
	Cubics   = "Cubic graphs"
	Others   = "Other graphs"
)

// Catalogue lists the named graphs, section by section.
func Catalogue() []Named { return append(families(), individuals()...) }

func binomial(n, k int) float64 {
	count, _ := new(big.Float).SetInt(new(big.Int).Binomial(int64(n), int64(k))).Float64()
	return count
}

// nearlySquare returns the rows and columns of a rectangle with exactly n cells.
func nearlySquare(n int) []int {
	rows := int(math.Sqrt(float64(n)))
	for n%rows != 0 {
		rows--
	}
	return []int{rows, n / rows}
}

func families() []Named {
	itself := func(n int) []int { return []int{n} }
	halved := func(n int) []int { return []int{n / 2} }
	linear := func(edgesEach float64) func([]float64) float64 {
		return func(s []float64) float64 { return edgesEach * s[0] }
	}
	all := []Named{
		{
			Name: "complete", Title: "Complete graph", Sizes: []Size{{"Nodes", 1, 5}}, forNodes: itself,
			cost:  func(s []float64) float64 { return s[0] * s[0] / 2 },
			build: func(s []int) *isocore.Graph { return complete(s[0]) },
		},
		{
			Name: "complete-bipartite", Title: "Complete bipartite graph", Also: "utility Thomsen K3,3",
			Sizes: []Size{{"First side", 1, 3}, {"Second side", 1, 3}}, forNodes: func(n int) []int { return []int{n / 2, n - n/2} },
			cost:  func(s []float64) float64 { return s[0] * s[1] },
			build: func(s []int) *isocore.Graph { return completeBipartite(s[0], s[1]) },
		},
		{
			Name: "cycle", Title: "Cycle", Also: "polygon ring", Sizes: []Size{{"Nodes", 3, 6}}, forNodes: itself,
			cost: linear(1), build: func(s []int) *isocore.Graph { return cycles(s[0]) },
			Twin: "two cycles", twin: twoCycles,
		},
		{
			Name: "path", Title: "Path", Sizes: []Size{{"Nodes", 1, 5}}, forNodes: itself,
			cost: linear(1), build: func(s []int) *isocore.Graph { return grid(1, s[0]) },
		},
		{
			Name: "star", Title: "Star", Also: "claw cospectral", Sizes: []Size{{"Nodes", 2, 5}}, forNodes: itself,
			cost: linear(1), build: func(s []int) *isocore.Graph { return completeBipartite(1, s[0]-1) },
			Twin: "a cospectral graph", twin: cospectralWithStar,
		},
		{
			Name: "wheel", Title: "Wheel", Sizes: []Size{{"Nodes", 4, 7}}, forNodes: itself,
			cost: linear(2), build: func(s []int) *isocore.Graph { return wheel(s[0]) },
		},
		{
			Name: "grid", Title: "Grid", Also: "lattice", Sizes: []Size{{"Rows", 1, 3}, {"Columns", 1, 4}}, forNodes: nearlySquare,
			cost:  func(s []float64) float64 { return 2 * s[0] * s[1] },
			build: func(s []int) *isocore.Graph { return grid(s[0], s[1]) },
		},
		{
			Name: "hypercube", Title: "Hypercube", Also: "tesseract", Sizes: []Size{{"Dimension", 1, 4}},
			forNodes: func(n int) []int { return []int{int(math.Round(math.Log2(float64(n))))} },
			cost:     func(s []float64) float64 { return s[0] * math.Exp2(s[0]-1) },
			build:    func(s []int) *isocore.Graph { return Hypercube(s[0]) },
			names:    func(s []int) []string { return hypercubeNames(s[0]) },
		},
		{
			Name: "prism", Title: "Prism", Also: "circular ladder", Sizes: []Size{{"Rungs", 3, 5}}, forNodes: halved,
			cost: linear(3), build: func(s []int) *isocore.Graph { return GeneralisedPetersen(s[0], 1) },
			Twin: "the Möbius ladder", twin: func(s []int) (*isocore.Graph, error) { return lcf(2*s[0], s[0]), nil },
		},
		{
			Name: "moebius-ladder", Title: "Möbius ladder", Also: "mobius", Sizes: []Size{{"Rungs", 3, 5}}, forNodes: halved,
			cost: linear(3), build: func(s []int) *isocore.Graph { return lcf(2*s[0], s[0]) },
			Twin: "the prism", twin: func(s []int) (*isocore.Graph, error) { return GeneralisedPetersen(s[0], 1), nil },
		},
		{
			Name: "generalised-petersen", Title: "Generalised Petersen graph", Also: "generalized",
			Sizes: []Size{{"Spokes", 3, 7}, {"Inner step", 1, 2}}, forNodes: func(n int) []int { return []int{n / 2, 2} },
			rule: "the inner step must be less than half the spokes", obeys: func(s []int) bool { return 2*s[1] < s[0] },
			cost: linear(3), build: func(s []int) *isocore.Graph { return GeneralisedPetersen(s[0], s[1]) },
		},
		{
			Name: "kneser", Title: "Kneser graph", Also: "odd subsets", Sizes: []Size{{"Elements", 2, 5}, {"In a subset", 1, 2}},
			rule: "there must be at most 64 elements, " +
				"and more than are in a subset", obeys: func(s []int) bool { return s[1] < s[0] && s[0] <= 64 },
			cost:  func(s []float64) float64 { return math.Pow(binomial(int(s[0]), int(s[1])), 2) / 2 },
			build: func(s []int) *isocore.Graph { return kneser(s[0], s[1]) },
			names: func(s []int) []string { return kneserNames(s[0], s[1]) },
		},
		{
			Name: "paley", Title: "Paley graph", Also: "strongly regular self-complementary",
			Sizes: []Size{{"Nodes", 5, 13}}, forNodes: itself,
			rule: "the nodes must be a prime power that leaves 1 when divided by 4, such as 5, 9, 13, 17, 25 or 29", obeys: isPaleyOrder,
			cost:  func(s []float64) float64 { return s[0] * s[0] / 4 },
			build: func(s []int) *isocore.Graph { return Paley(s[0]) },
		},
		{
			Name: "rook", Title: "Rook's graph", Also: "strongly regular",
			Sizes: []Size{{"Rows", 1, 4}, {"Columns", 1, 4}}, forNodes: nearlySquare,
			cost:  func(s []float64) float64 { return s[0] * s[1] * (s[0] + s[1]) / 2 },
			build: func(s []int) *isocore.Graph { return rook(s[0], s[1]) },
			Twin:  "the Shrikhande graph", twin: shrikhandeForRook, layout: figure.Grid,
		},
	}
	for i := range all {
		all[i].Section = Families
	}
	return all
}

func isPaleyOrder(size []int) bool {
	_, exists := fieldOf(size[0])
	return exists && size[0]%4 == 1
}

func twoCycles(size []int) (*isocore.Graph, error) {
	if size[0] < 6 {
		return nil, errors.New("two cycles need at least 6 nodes")
	}
	return cycles(size[0]/2, size[0]-size[0]/2), nil
}

// cospectralWithStar uses that the eigenvalues of a complete bipartite graph are 0 and the two roots of its number of edges.
func cospectralWithStar(size []int) (*isocore.Graph, error) {
	sides := nearlySquare(size[0] - 1)
	if sides[0] == 1 {
		return nil, errors.New("a star has a cospectral twin only if its number of leaves is a product, such as 4, 6, 8 or 9")
	}
	g := completeBipartite(sides[0], sides[1])
	g.Nodes = size[0]
	return g, nil
}

func shrikhandeForRook(size []int) (*isocore.Graph, error) {
	if size[0] != 4 || size[1] != 4 {
		return nil, errors.New("only the 4×4 rook's graph has a twin")
	}
	return shrikhande(), nil
}

func individuals() []Named {
	one := func(section, name, title, also string, build func() *isocore.Graph) Named {
		return Named{Section: section, Name: name, Title: title, Also: also, build: func([]int) *isocore.Graph { return build() }}
	}
	chorded := func(repeats int, chords ...int) func() *isocore.Graph {
		return func() *isocore.Graph { return lcf(repeats, chords...) }
	}
	spoked := func(n, k int) func() *isocore.Graph {
		return func() *isocore.Graph { return GeneralisedPetersen(n, k) }
	}
	shrikhandeGraph := one(Others, "shrikhande", "Shrikhande graph", "strongly regular", shrikhande)
	shrikhandeGraph.Twin, shrikhandeGraph.twin = "the 4×4 rook's graph", func([]int) (*isocore.Graph, error) { return rook(4, 4), nil }
	shrikhandeGraph.twinLayout = figure.Grid
	return []Named{
		one(Solids, "tetrahedron", "Tetrahedron", "cubic", func() *isocore.Graph { return complete(4) }),
		one(Solids, "cube", "Cube", "cubic hexahedron", spoked(4, 1)),
		one(Solids, "octahedron", "Octahedron", "", func() *isocore.Graph { return byRule(6, func(u, v int) bool { return v != u+3 }) }),
		one(Solids, "dodecahedron", "Dodecahedron", "cubic", spoked(10, 2)),
		one(Solids, "icosahedron", "Icosahedron", "", icosahedron),
		one(Cubics, "wagner", "Wagner graph", "", chorded(8, 4)),
		one(Cubics, "petersen", "Petersen graph", "cage snark strongly regular", spoked(5, 2)),
		one(Cubics, "duerer", "Dürer graph", "durer", spoked(6, 2)),
		one(Cubics, "franklin", "Franklin graph", "", chorded(6, 5, -5)),
		one(Cubics, "frucht", "Frucht graph", "asymmetric", chorded(1, -5, -2, -4, 2, 5, -2, 2, 5, -2, -5, 4, 2)),
		one(Cubics, "truncated-tetrahedron", "Truncated tetrahedron", "", chorded(4, 2, 6, -2)),
		one(Cubics, "heawood", "Heawood graph", "cage Fano", chorded(7, 5, -5)),
		one(Cubics, "moebius-kantor", "Möbius–Kantor graph", "mobius", spoked(8, 3)),
		one(Cubics, "pappus", "Pappus graph", "", chorded(3, 5, 7, -7, 7, -7, -5)),
		one(Cubics, "desargues", "Desargues graph", "", spoked(10, 3)),
		one(Cubics, "flower-snark", "Flower snark", "", func() *isocore.Graph { return flowerSnark(5) }),
		one(Cubics, "mcgee", "McGee graph", "cage", chorded(8, 12, 7, -7)),
		one(Cubics, "nauru", "Nauru graph", "", spoked(12, 5)),
		one(Cubics, "coxeter", "Coxeter graph", "", coxeter),
		one(Cubics, "tutte-coxeter", "Tutte–Coxeter graph", "cage Levi", chorded(5, -13, -9, 7, -7, 9, 13)),
		one(Cubics, "dyck", "Dyck graph", "", chorded(8, 5, -5, 13, -13)),
		one(Cubics, "gray", "Gray graph", "", chorded(9, -25, 7, -7, 13, -13, 25)),
		one(Cubics, "foster", "Foster graph", "", chorded(15, 17, -9, 37, -37, 9, -17)),
		one(Others, "groetzsch", "Grötzsch graph", "grotzsch Mycielski", groetzsch),
		one(Others, "clebsch", "Clebsch graph", "strongly regular", clebsch),
		shrikhandeGraph,
		one(Others, "hoffman-singleton", "Hoffman–Singleton graph", "cage strongly regular Moore", hoffmanSingleton),
	}
}
