// Package navigate finds the definition and the uses of the name at a position, and renames it.
package navigate

import (
	"context"
	"errors"
	"slices"
	"strings"
	"sync"

	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/keyflow"
	"github.com/rowls/rowls/analysis/internal/names"
)

// Navigator answers for one version of a project. It is safe for concurrent use.
type Navigator struct {
	project  *index.Project
	keys     *keyflow.Graph
	outlines sync.Map // *ir.File to *outline
}

// New returns a navigator of p. It does no work until it is asked.
func New(p *index.Project) *Navigator { return &Navigator{project: p, keys: keyflow.New(p)} }

// Use is one occurrence of a name.
type Use struct {
	names.Place
	Defines bool // it binds or declares the name, or puts the key in a map
	Writes  bool // it defines it, or gives it a new value
}

func definition(at names.Place) Use { return Use{Place: at, Defines: true, Writes: true} }

// symbol is what a name stands for.
type symbol interface {
	definitions(ctx context.Context) ([]names.Place, error)
	// uses returns at least the uses in files.
	uses(ctx context.Context, files []*ir.File) ([]Use, error)
	// fixed says why the symbol cannot be renamed to anything, or returns nil.
	fixed(ctx context.Context) error
	rename(ctx context.Context, to string) (*Renaming, error)
}

// at finds the name that an offset is in, or at the end of. The symbol is nil if there is none.
func (n *Navigator) at(file *ir.File, offset int32) (symbol, names.Place) {
	// Keys come last, since only they need the whole project.
	finders := []func(*ir.File, int32) (symbol, names.Place){n.variableAt, n.functionAt, n.typeAt, n.moduleAt, n.listedAt, n.keyAt}
	for _, find := range finders {
		if s, place := find(file, offset); s != nil {
			return s, place
		}
	}
	return nil, names.Place{}
}

// Definitions returns where the name at an offset is defined. For a key, that is where it is put.
func (n *Navigator) Definitions(ctx context.Context, file *ir.File, offset int32) ([]names.Place, error) {
	s, _ := n.at(file, offset)
	if s == nil {
		return nil, nil
	}
	return s.definitions(ctx)
}

// ErrPartial says that the search for a key's uses ran out of steps.
var ErrPartial = errors.New("only the nearest uses of this key are listed: its map goes to too many places to follow them all")

// References returns the uses of the name at an offset in the whole project, in order.
// With ErrPartial it returns those that it found.
func (n *Navigator) References(ctx context.Context, file *ir.File, offset int32) ([]Use, error) {
	return n.usesIn(ctx, file, offset, n.project.Files())
}

// Highlights returns the uses of the name at an offset in the same file, in order.
func (n *Navigator) Highlights(ctx context.Context, file *ir.File, offset int32) ([]Use, error) {
	uses, err := n.usesIn(ctx, file, offset, []*ir.File{file})
	// A highlight does not claim to be complete.
	if errors.Is(err, ErrPartial) {
		err = nil
	}
	return slices.DeleteFunc(uses, func(u Use) bool { return u.File != file }), err
}

func (n *Navigator) usesIn(ctx context.Context, file *ir.File, offset int32, files []*ir.File) ([]Use, error) {
	s, _ := n.at(file, offset)
	if s == nil {
		return nil, nil
	}
	uses, err := s.uses(ctx, files)
	return tidy(uses), err
}

// tidy sorts uses and keeps the first at each place.
func tidy(uses []Use) []Use {
	slices.SortStableFunc(uses, func(a, b Use) int { return a.Compare(b.Place) })
	return slices.CompactFunc(uses, func(a, b Use) bool { return a.Place == b.Place })
}

// ErrNoName says that there is nothing to rename at an offset.
var ErrNoName = errors.New("there is no variable, function, module, type or key here")

// PrepareRename returns the name at an offset, or says why it cannot be renamed.
func (n *Navigator) PrepareRename(ctx context.Context, file *ir.File, offset int32) (names.Place, error) {
	_, place, err := n.renamable(ctx, file, offset)
	return place, err
}

func (n *Navigator) renamable(ctx context.Context, file *ir.File, offset int32) (symbol, names.Place, error) {
	s, place := n.at(file, offset)
	switch {
	case s == nil:
		return nil, place, ErrNoName
	case n.project.File(file.Path) != file:
		return nil, place, errors.New("this file is not part of the project")
	}
	return s, place, s.fixed(ctx)
}

// Rename returns the edits that rename the name at an offset. An error that has a place is a *Refusal.
func (n *Navigator) Rename(ctx context.Context, file *ir.File, offset int32, to string) (*Renaming, error) {
	s, place, err := n.renamable(ctx, file, offset)
	if err != nil {
		return nil, err
	}
	if to == place.Text() {
		return &Renaming{}, nil
	}
	r, err := s.rename(ctx, to)
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(r.Edits, func(a, b Edit) int { return a.Compare(b.Place) })
	r.Edits = slices.Compact(r.Edits)
	if _, isLocal := s.(*variable); !isLocal {
		r.Doubts = append(r.Doubts, n.brokenMentions(place.Text())...)
	}
	if _, isKey := s.(*mapKey); isKey {
		r.Key = place.Text()
	}
	if r.inTemplates {
		r.Doubts = append(r.Doubts, n.templateMentions(place.Text())...)
	}
	return r, nil
}

// brokenMentions finds the files that have a name and do not parse, so that uses may be missed.
func (n *Navigator) brokenMentions(name string) []names.Doubt {
	var doubts []names.Doubt
	for _, file := range n.project.Files() {
		for _, problem := range file.Problems {
			if !problem.Warning && len(names.Words(whole(file), name)) > 0 {
				doubts = append(doubts, names.In(file, problem.Span).Because("a file that mentions the name has a fault: "+problem.Message))
				break
			}
		}
	}
	return doubts
}

func whole(file *ir.File) names.Place { return names.In(file, ir.Span{End: int32(len(file.Text))}) }

// eachModule visits the modules of the files whose text has a name in it.
func eachModule(ctx context.Context, files []*ir.File, name string, visit func(*ir.Module)) error {
	for _, file := range files {
		if err := ctx.Err(); err != nil {
			return err
		}
		if strings.Contains(file.Text, name) {
			for _, m := range file.Modules {
				visit(m)
			}
		}
	}
	return nil
}

// unfollowed returns the templates, quotes and other text of a function that is not ordinary code.
func unfollowed(f *ir.Func) []names.Place {
	var regions []names.Place
	names.Walk(f, func(e ir.Expr) {
		if opaque, ok := e.(*ir.Opaque); ok {
			regions = append(regions, names.Unfollowed(f, opaque)...)
		}
	})
	return regions
}
