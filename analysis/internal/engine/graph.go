package engine

import (
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/infer"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// node is one function in the call graph.
type node struct {
	infer.Callee      // complete once the node is declared and its group is done
	inferable    bool // callers use the signature that is inferred from its body
	declaring    sync.Once
	current      *verdict // on its module

	linking   sync.Once
	callees   []*infer.Callee
	targets   []*node // by call; nil where the definition is not in sight
	defaults  map[string]*infer.Callee
	factories map[int32]*infer.Callee
	needs     []*node // the functions whose inferred signatures it uses, or that it passes arguments to

	visit      tarjanState
	group      atomic.Pointer[group]
	first      *entry
	inferredBy int64 // the Engine that inferred first, if one did not find it in the Cache
}

// group is a set of functions that call each other.
type group struct {
	nodes []*node // sorted by owner
	once  sync.Once
	taken atomic.Bool // by a worker
	done  atomic.Bool
	holds verdict
}

// declaration is the types that are written for a function.
type declaration struct{ arrows, hints []typesys.Arrow }

func (e *Engine) declarationOf(n *node) declaration {
	fn := n.Func
	read := func() (written declaration) {
		if len(fn.Signatures) > 0 {
			written.arrows = e.world.Types.Signature(fn)
		}
		if len(written.arrows) == 0 && !n.Prelude && !fn.Hidden() {
			written.hints = e.world.Types.Hints(fn)
		}
		return written
	}
	if len(fn.Signatures)+len(fn.Specs) == 0 {
		return read()
	}
	key := infer.Mix(e.hintSalt, fn.Hash)
	if len(fn.Signatures) > 0 {
		key = infer.Mix(key, e.world.Project.SightHash()) // a type that cannot be seen is no fault
	}
	return *e.cache.declarations.getOrMake(n.Owner, key, func() *declaration { return new(read()) })
}

// declare reads what is written about a function.
func (e *Engine) declare(n *node) *node {
	n.declaring.Do(func() {
		fn := n.Func
		written := e.declarationOf(n)
		n.Arrows, n.Hints = written.arrows, written.hints
		n.inferable = len(n.Arrows) == 0 && len(fn.Clauses) > 0 && fn.Kind != ir.FuncMacro && !fn.Broken &&
			(fn.Hidden() || !e.world.Project.MayHaveMoreClauses(fn))
		hash := infer.MixText(uint64(fn.Kind)<<3|bit(len(fn.Specs) > 0)<<2|bit(fn.Private)<<1|bit(n.inferable), n.Owner)
		for _, arrows := range [2][]typesys.Arrow{n.Arrows, n.Hints} {
			hash = infer.Mix(hash, uint64(len(arrows)))
			for _, arrow := range arrows {
				hash = infer.MixTypes(infer.MixTypes(hash, arrow.Params...), arrow.Result)
			}
		}
		n.Declared = hash
	})
	return n
}

var unseen, unresolved = outOfSight(index.Target{Kind: index.Unseen}), outOfSight(index.Target{Kind: index.Unresolved})

// outOfSight returns the callee for a target that has no definition.
func outOfSight(target index.Target) *infer.Callee {
	return &infer.Callee{Target: target, Declared: infer.MixText(uint64(target.Kind), target.Module)}
}

// link resolves a function's calls.
func (e *Engine) link(n *node) {
	n.linking.Do(func() {
		fn, project := e.declare(n).Func, e.world.Project
		n.callees, n.targets = make([]*infer.Callee, len(fn.Calls)), make([]*node, len(fn.Calls))
		use := func(target *ir.Func) *node {
			callee := e.declare(e.nodeOf(target))
			if (callee.inferable || target.Private && len(callee.Arrows) == 0 && target.Kind != ir.FuncMacro) && !slices.Contains(n.needs, callee) {
				n.needs = append(n.needs, callee)
			}
			return callee
		}
		for i, call := range fn.Calls {
			switch target := project.Resolve(fn, call); {
			case target.Func != nil:
				n.targets[i] = use(target.Func)
				n.callees[i] = &n.targets[i].Callee
				if factory := infer.FactoryOf(project, fn, call, target); factory != nil {
					if n.factories == nil {
						n.factories = map[int32]*infer.Callee{}
					}
					n.factories[call.Index] = &use(factory).Callee
				}
			case target.Kind == index.Unseen:
				n.callees[i] = unseen
			case target.Kind == index.Unresolved:
				n.callees[i] = unresolved
			default:
				n.callees[i] = outOfSight(target)
				// The finding suggests one of the names that the module does define.
				if m := project.ModuleFrom(fn.Module, target.Module); m != nil && target.Kind == index.Undefined {
					n.callees[i].Declared = infer.Mix(n.callees[i].Declared, namesOf(m.File))
				}
			}
		}
		for _, setup := range e.setupsFor(fn) {
			use(setup)
		}
		for _, name := range fn.Structs {
			name = project.Expand(fn.Module, name)
			if m := project.ModuleFrom(fn.Module, name); m != nil && m.Struct != nil && m.Struct.Defaults != nil {
				if n.defaults == nil {
					n.defaults = map[string]*infer.Callee{}
				}
				n.defaults[name] = &use(m.Struct.Defaults).Callee
			}
		}
	})
}

// groupOf returns a function's group, and so finds the groups of all that it calls.
func (e *Engine) groupOf(n *node) *group {
	if g := n.group.Load(); g != nil {
		return g
	}
	e.grouping.Lock()
	defer e.grouping.Unlock()
	components([]*node{n},
		func(n *node) *tarjanState { return &n.visit },
		func(n *node) []*node { e.link(n); return n.needs },
		func(nodes []*node) {
			g := &group{nodes: nodes}
			slices.SortFunc(nodes, func(a, b *node) int { return strings.Compare(a.Owner, b.Owner) })
			for _, member := range nodes {
				member.group.Store(g)
			}
		})
	return n.group.Load()
}

type tarjanState struct {
	index, low int32 // index is 0 until the node is visited
	onStack    bool
}

// components yields the strongly connected components that the roots reach, callees first. Nodes
// that an earlier call has visited are skipped.
func components(roots []*node, state func(*node) *tarjanState, edges func(*node) []*node, yield func([]*node)) {
	var stack []*node
	var count int32
	var visit func(n *node)
	visit = func(n *node) {
		count++
		own := state(n)
		*own = tarjanState{count, count, true}
		start := len(stack)
		stack = append(stack, n)
		for _, next := range edges(n) {
			if other := state(next); other.index == 0 {
				visit(next)
				own.low = min(own.low, other.low)
			} else if other.onStack {
				own.low = min(own.low, other.index)
			}
		}
		if own.low == own.index {
			component := slices.Clone(stack[start:])
			stack = stack[:start]
			for _, member := range component {
				state(member).onStack = false
			}
			yield(component)
		}
	}
	for _, root := range roots {
		if state(root).index == 0 {
			visit(root)
		}
	}
}
