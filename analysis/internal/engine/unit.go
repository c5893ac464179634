package engine

import (
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/prelude"
	"github.com/rowls/rowls/typesys"
)

// unit is one module in one snapshot.
type unit struct {
	module    *ir.Module
	prefix    string // of its functions' owners
	inPrelude bool
	salt      uint64   // the Engine's linkSalt
	current   *verdict // for its nodes to share

	// Nodes are made on demand, since an edit reaches a few functions each of many modules.
	made    []atomic.Pointer[node] // by Func.Ordinal
	listing sync.Once
	all     []*node

	reviewing sync.Once
	reviewed  atomic.Bool
	reviews   []review // by Func.Ordinal
}

// review is the second check of a function.
type review struct {
	args   []*typesys.Type // what it is known to get; nil if nothing is known
	second *entry
}

const ownerSeparator = "\x00"

func (e *Engine) unitOf(m *ir.Module) *unit {
	if u, ok := e.units.Load(m); ok {
		return u.(*unit)
	}
	prefix := moduleOwner(m)
	u := e.keepFromLast(&unit{module: m, prefix: prefix, inPrelude: prelude.Is(m), salt: e.linkSalt, current: new(verdict), made: make([]atomic.Pointer[node], len(m.Funcs))})
	stored, lost := e.units.LoadOrStore(m, u)
	if !lost {
		e.cache.units.Store(prefix, u)
	}
	return stored.(*unit)
}

// at returns the node of the module's i-th function.
func (u *unit) at(i int) *node {
	if n := u.made[i].Load(); n != nil {
		return n
	}
	fn, n := u.module.Funcs[i], &node{current: u.current}
	n.Target, n.Prelude = index.Target{Kind: index.Function, Module: u.module.Name, Func: fn}, u.inPrelude
	if fn.Kind == ir.FuncMacro {
		n.Kind = index.Macro
	}
	n.Owner = u.prefix + fn.Name + "/" + strconv.Itoa(fn.Arity)
	u.made[i].CompareAndSwap(nil, n)
	return u.made[i].Load()
}

// nodes returns the nodes of all the module's functions.
func (u *unit) nodes() []*node {
	u.listing.Do(func() {
		u.all = make([]*node, len(u.made))
		for i := range u.all {
			u.all[i] = u.at(i)
		}
	})
	return u.all
}

// eachMade yields the nodes that have been asked for.
func (u *unit) eachMade(yield func(*node) bool) {
	for i := range u.made {
		if n := u.made[i].Load(); n != nil && !yield(n) {
			return
		}
	}
}

// moduleOwner names a module by its file, its name and how many of that name come before it there.
func moduleOwner(m *ir.Module) string {
	twins := 0
	for _, other := range m.File.Modules {
		if other == m {
			break
		}
		if other.Name == m.Name {
			twins++
		}
	}
	return m.File.Path + ownerSeparator + m.Name + "#" + strconv.Itoa(twins) + ownerSeparator
}

func (e *Engine) nodeOf(fn *ir.Func) *node { return e.unitOf(fn.Module).at(fn.Ordinal) }

// nodeOwning finds the function that an owner names in this snapshot, or nil.
func (e *Engine) nodeOwning(owner string) *node {
	parts := strings.SplitN(owner, ownerSeparator, 3)
	if len(parts) < 3 {
		return nil
	}
	var modules []*ir.Module
	if file := e.world.Project.File(parts[0]); file != nil {
		modules = file.Modules
	} else if m := e.world.Project.Module(parts[1][:strings.LastIndex(parts[1], "#")]); m != nil {
		modules = []*ir.Module{m}
	}
	for _, m := range modules {
		if strings.HasPrefix(owner, moduleOwner(m)) {
			nodes := e.unitOf(m).nodes()
			if i := slices.IndexFunc(nodes, func(n *node) bool { return n.Owner == owner }); i >= 0 {
				return nodes[i]
			}
		}
	}
	return nil
}

func (e *Engine) owners() []*unit {
	var units []*unit
	e.units.Range(func(_, u any) bool {
		units = append(units, u.(*unit))
		return true
	})
	return units
}
