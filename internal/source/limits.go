package source

import "errors"

// The limits keep a damaged or hostile file from exhausting memory.
const (
	MaxBytes = 256 << 20
	MaxNodes = 5_000_000
	MaxEdges = 20_000_000
	MaxDepth = 1000 // of XML, JSON, GML and DOT
)

// CheckSize returns a Fault if the counts are past the limits.
func CheckSize(at, nodes, edges int) error {
	if nodes > MaxNodes {
		return Faultf(at, "more nodes than the limit of 5 million")
	}
	if edges > MaxEdges {
		return Faultf(at, "more edges than the limit of 20 million")
	}
	return nil
}

// CheckSampleSize is CheckSize for all the networks of a file. A posterior sample may have more nodes
// in all than one network, but not by way of millions of tiny ones, each of which has a cost of its own.
func CheckSampleSize(at, networks, nodes int) error {
	const mostNetworks, mostNodes = 500_000, 20_000_000
	if nodes > mostNodes || nodes > MaxNodes && networks > mostNetworks {
		return Faultf(at, "more nodes than the limit of 5 million, or of 20 million in up to 500,000 networks")
	}
	return nil
}

// TooDeep is the Fault for nesting past MaxDepth.
func TooDeep(at int) error { return Faultf(at, "nested deeper than the limit of %d levels", MaxDepth) }

var errTooLarge = errors.New("larger than the limit of 256 MiB")
