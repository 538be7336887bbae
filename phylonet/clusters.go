package phylonet

import (
	"crypto/sha256"
	"encoding/binary"
	"math/bits"
	"slices"
	"strings"
)

// Distances are two usual measures of how far apart rooted networks are. Either
// can be zero for networks that are not the same.
type Distances struct {
	// Cluster counts the hardwired clusters, the sets of taxa below a node, that
	// only one of the networks has. It is -1 if nodes times taxa pass 500 million.
	Cluster int
	// Mu counts the nodes that are left over when nodes with equal μ-vectors, the
	// numbers of paths to each taxon, are paired off. Vectors are compared by a
	// 61-bit hash.
	Mu int
}

// Distance returns the distances between two networks, as they are given.
func Distance(a, b *Network) Distances {
	x, y := a.index(), b.index()
	d := Distances{Cluster: -1}
	surplus := make(map[uint64]int)
	for _, h := range x.pathHashes() {
		surplus[h]++
	}
	for _, h := range y.pathHashes() {
		surplus[h]--
	}
	for _, n := range surplus {
		d.Mu += max(n, -n)
	}
	if c := clustersOf([2]*index{x, y}, false); c != nil {
		sides := make(map[cluster]int)
		for side, all := range c.of {
			for _, set := range all {
				sides[set] |= 1 << side
			}
		}
		d.Cluster = 0
		for _, in := range sides {
			if in != 3 {
				d.Cluster++
			}
		}
	}
	return d
}

const prime = 1<<61 - 1

func addModPrime(a, b uint64) uint64 { return (a + b) % prime }

func taxonHash(label string) uint64 {
	sum := sha256.Sum256([]byte(TaxonKey(label)))
	return binary.LittleEndian.Uint64(sum[:]) % prime
}

// pathHashes returns a hash of each node's μ-vector.
func (x *index) pathHashes() []uint64 {
	sums := make([]uint64, len(x.Nodes))
	for v := range x.upwards {
		if x.leaf(v) {
			sums[v] = taxonHash(x.Nodes[v].Label)
		}
		for _, a := range x.out(v) {
			sums[v] = addModPrime(sums[v], sums[x.child(a)])
		}
	}
	return sums
}

// A cluster is a set of taxa, one bit each.
type cluster string

func (c cluster) size() (n int) {
	for i := range len(c) {
		n += bits.OnesCount8(c[i])
	}
	return n
}

func (c cluster) without(d cluster) cluster {
	out := []byte(c)
	for i := range out {
		out[i] &^= d[i]
	}
	return cluster(out)
}

// clusters holds the cluster of every node of two networks.
type clusters struct {
	taxa []string // by bit, sorted
	of   [2][]cluster
}

const mostClusterBits = 500_000_000

// clustersOf returns nil if the clusters would take too much memory.
func clustersOf(sides [2]*index, sharedOnly bool) *clusters {
	in, names := make(map[string]int), make(map[string]string)
	for side := 1; side >= 0; side-- {
		for _, name := range sides[side].Taxa() {
			in[TaxonKey(name)] |= 1 << side
			names[TaxonKey(name)] = name
		}
	}
	c := &clusters{}
	for key, name := range names {
		if !sharedOnly || in[key] == 3 {
			c.taxa = append(c.taxa, name)
		}
	}
	if len(c.taxa)*(len(sides[0].Nodes)+len(sides[1].Nodes)) > mostClusterBits {
		return nil
	}
	slices.SortFunc(c.taxa, strings.Compare)
	bit := make(map[string]int)
	for i, name := range c.taxa {
		bit[TaxonKey(name)] = i
	}
	set := make([]byte, (len(c.taxa)+7)/8)
	for side, x := range sides {
		c.of[side] = make([]cluster, len(x.Nodes))
		for v := range x.upwards {
			clear(set)
			if i, ok := bit[TaxonKey(x.Nodes[v].Label)]; ok && x.leaf(v) {
				set[i/8] = 1 << (i % 8)
			}
			for _, a := range x.out(v) {
				below := c.of[side][x.child(a)]
				for i := range set {
					set[i] |= below[i]
				}
			}
			c.of[side][v] = cluster(set)
		}
	}
	return c
}

func (c *clusters) names(set cluster) (names []string) {
	for i, name := range c.taxa {
		if set[i/8]>>(i%8)&1 != 0 {
			names = append(names, name)
		}
	}
	return names
}
