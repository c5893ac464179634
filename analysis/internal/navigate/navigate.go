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
	project     *index.Project
	keys        *keyflow.Graph
	syntaxNames sync.Map // *ir.File to *syntaxNames
}

// New returns a navigator of p. It does no work until it is asked.
func New(p *index.Project, memory *keyflow.Memory) *Navigator {
	return &Navigator{project: p, keys: keyflow.New(p, memory)}
}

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
	// checkRenamable says why the symbol cannot be renamed to anything, or returns nil.
	checkRenamable(ctx context.Context) error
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
