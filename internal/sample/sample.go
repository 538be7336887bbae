// Package sample sums up many networks: how well they support each part of a reference, what
// they agree on, and how they fall into classes. docs/samples.md has the definitions.
//
// [New] chooses the members and prepares them. [Sample.Support] counts their branches, hybrids
// and sisters, and from those counts come the sentences, the tables, the picture and the consensus.
package sample

import (
	"context"
	"errors"
	"runtime"

	"isotwig/internal/compare"
	"isotwig/internal/graph"
	"isotwig/internal/parallel"
	"isotwig/internal/source"
)

// A Sample is the members of some files, ready for counting. It never changes.
type Sample struct {
	Files      []File
	Members    []Member
	Total      float64 // of the weights
	Fractional bool    // some weight is no whole number, so counts are told as percentages
	Options    compare.Options
	Reference  *compare.Subject // may be nil
	Notes      []string
	// Unfit says why the members' parts cannot be counted, though they can be sorted into classes.
	Unfit error

	subjects []*compare.Subject // of the members
	taxa     taxa
	caveats  []string // what a caption must say of the choices
}

// A Progress is told how far a stage of the work has come. It may be nil.
type Progress func(stage string, done, total int)

// batchSize is the number of members between two reports of progress.
const batchSize = 1000

// inBatches calls work for each number below count, on all cores. After each batch it calls finish, which may be nil.
func inBatches(ctx context.Context, stage string, count int, progress Progress, work func(i int), finish func(from, to int)) error {
	for from := 0; from < count && ctx.Err() == nil; from += batchSize {
		if progress != nil {
			progress(stage, from, count)
		}
		to := min(from+batchSize, count)
		parallel.Each(to-from, runtime.GOMAXPROCS(0), func(i int) {
			if ctx.Err() == nil {
				work(from + i)
			}
		})
		if finish != nil && ctx.Err() == nil {
			finish(from, to)
		}
	}
	return ctx.Err()
}

// A ReferenceError is a fault of the reference, and not of the sample.
type ReferenceError struct{ Cause string }

func (e *ReferenceError) Error() string { return "the reference: " + e.Cause }

// New prepares the members of the files, and the reference, which may be nil. The options must have a mode.
func New(ctx context.Context, files []File, reference *graph.Graph, o compare.Options, c Choices, progress Progress) (*Sample, error) {
	s := &Sample{Files: files, Options: o}
	if err := c.Validate(); err != nil {
		return nil, err
	}
	if err := s.chooseMembers(c); err != nil {
		return nil, err
	}
	if reference != nil {
		if s.Reference = compare.Prepare(o, reference)[0]; s.Reference.Err != nil {
			return nil, &ReferenceError{s.Reference.Fault(0).Cause}
		}
	}
	if o.Mode == compare.SemiDirected { // no count depends on the root, so a member need not allow the outgroup's
		o.Outgroup = nil
	}
	s.subjects = make([]*compare.Subject, len(s.Members))
	prepare := func(i int) { s.subjects[i] = compare.Prepare(o, s.Members[i].source)[0] }
	if err := inBatches(ctx, "Preparing", len(s.Members), progress, prepare, nil); err != nil {
		return nil, err
	}
	if err := s.blame(compare.FirstFault(s.subjects), nil); err != nil {
		return nil, err
	}
	if o.Mode == compare.Graphs {
		s.Unfit = errors.New("supports are those of networks, and these are read as graphs")
		return s, nil
	}
	return s, s.settleTaxa(ctx, progress)
}

// blame names the member at fault, given the member that each subject of the failed call was, or nil for all in order.
func (s *Sample) blame(err error, members []int) error {
	fault, ok := errors.AsType[*compare.SubjectError](err)
	if !ok {
		return err
	}
	member := fault.Index
	if members != nil {
		member = members[member]
	}
	if member == len(s.Members) {
		return &ReferenceError{fault.Cause}
	}
	return &source.Error{File: s.Name(member), Cause: fault.Cause}
}

// Subject returns a member as it is compared.
func (s *Sample) Subject(member int) *compare.Subject { return s.subjects[member] }

// Share returns the part of the sample that a count is.
func (s *Sample) Share(count float64) float64 { return count / s.Total }

// exceeds reports whether a count is more than a share of the sample.
func (s *Sample) exceeds(count, share float64) bool { return s.Share(count) > share+noise }

func (s *Sample) semiDirected() bool { return s.Options.Mode == compare.SemiDirected }
