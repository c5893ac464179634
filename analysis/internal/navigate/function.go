package navigate

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
)

// function is all that must share one name: the arities that default arguments give, and a
// callback or a protocol's function with its implementations.
type function struct {
	*Navigator
	name      string
	target    names.Place // where to go for its definition
	funcs     []*ir.Func
	callbacks []callback
	imposed   error // the name is not the project's to choose
}

type callback struct {
	module *ir.Module
	spec   *ir.Spec
}

func (c callback) place() names.Place { return specName(c.module, c.spec) }

// specName returns the name in a @spec or a @callback.
func specName(m *ir.Module, spec *ir.Spec) names.Place {
	for _, at := range names.Words(names.In(m.File, spec.Span), spec.Name) {
		if at.Before() != '@' {
			return at
		}
	}
	return names.In(m.File, ir.Span{Start: spec.Span.Start, End: spec.Span.Start})
}

// calledName returns where a call names its function. It fails for a call that lowering made up.
func calledName(f *ir.Func, call *ir.Call) (names.Place, bool) {
	at := names.In(f.Module.File, f.Spans[call.NameID])
	return at, at.Text() == call.Name || at.Text() != "" && at.Before() == '@' && strings.HasPrefix(call.Name, "@")
}

func (n *Navigator) functionAt(file *ir.File, offset int32) (symbol, names.Place) {
	for _, m := range file.Modules {
		for _, f := range m.Funcs {
			for _, at := range declaredNames(f) {
				if at.Holds(offset) {
					return n.declaredFunction(f, at), at
				}
			}
		}
		for _, spec := range m.Callbacks {
			if c := (callback{m, spec}); c.place().Holds(offset) {
				fn := &function{Navigator: n, name: spec.Name, target: c.place()}
				fn.addCallback(m, spec.Arity)
				return fn, c.place()
			}
		}
	}
	for _, m := range file.Modules {
		for _, f := range m.Funcs {
			for _, call := range f.Calls {
				// An operator is left out, or it would take the place of the name beside it.
				if at, written := calledName(f, call); written && at.Holds(offset) && identifier().MatchString(at.Text()) {
					if callee := names.Resolve(n.project, f, call).Func; callee != nil {
						return n.function(callee), at
					}
				}
			}
		}
	}
	return nil, names.Place{}
}

// declaredNames returns the name in each head and each @spec.
func declaredNames(f *ir.Func) []names.Place {
	if f.Kind > ir.FuncAttribute {
		return nil
	}
	var places []names.Place
	for _, span := range f.NameSpans {
		places = append(places, names.In(f.Module.File, span))
	}
	for _, spec := range f.Specs {
		places = append(places, specName(f.Module, spec))
	}
	return places
}

// declaredFunction is the function whose head is at a place. From a delegate's head, the
// definition to go to is what it delegates to.
func (n *Navigator) declaredFunction(f *ir.Func, at names.Place) *function {
	fn := n.function(f)
	if f.Kind == ir.FuncDelegate && at == names.Head(f) && len(f.Calls) > 0 {
		if callee := names.Resolve(n.project, f, f.Calls[len(f.Calls)-1]).Func; callee != nil {
			fn.target = names.Head(callee)
		}
	}
	return fn
}

// listedAt finds a function in a list such as an import's `only:`.
func (n *Navigator) listedAt(file *ir.File, offset int32) (symbol, names.Place) {
	for _, entry := range n.syntaxNamesOf(file).listed {
		if !entry.Holds(offset) {
			continue
		}
		if f := n.project.Func(entry.module, entry.Text(), entry.arity); f != nil {
			return n.function(f), entry.Place
		}
		fn := &function{Navigator: n, name: entry.Text()}
		if entry.module != nil && entry.module.File == file {
			fn.addCallback(entry.module, entry.arity)
		}
		if len(fn.callbacks) > 0 {
			fn.target = fn.callbacks[0].place()
			return fn, entry.Place
		}
	}
	return nil, names.Place{}
}

func (n *Navigator) function(f *ir.Func) *function {
	fn := &function{Navigator: n, name: f.Name, target: names.Head(f)}
	if f.Hidden() {
		fn.name, fn.funcs = names.Head(f).Text(), []*ir.Func{f}
		fn.imposed = refuse(names.Head(f), "module attributes are not renamed")
		return fn
	}
	fn.add(f)
	return fn
}

func (fn *function) add(f *ir.Func) {
	if f == nil || slices.Contains(fn.funcs, f) {
		return
	}
	fn.funcs = append(fn.funcs, f)
	m, p := f.Module, fn.project
	if !names.Owns(p, m) {
		fn.impose(fn.target, "%s is defined in %s, which is not part of the project", f.Name, names.Short(m.Name))
		return
	}
	for _, other := range m.Funcs {
		if other.Name == f.Name && slices.ContainsFunc(other.NameSpans, func(s ir.Span) bool { return slices.Contains(f.NameSpans, s) }) {
			fn.add(other)
		}
	}
	if m.Protocol {
		fn.addImplementations(m, f.Arity)
	}
	if f.Private {
		return
	}
	owner, _ := p.Callback(f)
	protocol := p.ModuleFrom(m, m.Implements)
	switch {
	case names.Owns(p, protocol):
		fn.add(p.Func(protocol, f.Name, f.Arity))
	case names.Owns(p, owner):
		fn.addCallback(owner, f.Arity)
	case owner != nil:
		fn.impose(names.Head(f), "%s is a callback of %s", f.Name, names.Short(owner.Name))
	case m.Implements != "" && (protocol == nil || p.Func(protocol, f.Name, f.Arity) != nil):
		fn.impose(names.Head(f), "%s implements the protocol %s", f.Name, names.Short(m.Implements))
	case f.Impl:
		fn.impose(names.Head(f), "%s is a callback of a behaviour outside the project", f.Name)
	default:
		for _, behaviour := range slices.Concat(m.Uses, m.Behaviours) {
			if slices.Contains(strings.Fields(standardCallbacks[behaviour]), fmt.Sprintf("%s/%d", f.Name, f.Arity)) {
				fn.impose(names.Head(f), "%s is a callback of %s", f.Name, names.Short(behaviour))
			}
		}
	}
}

// standardCallbacks is for the behaviours whose source is not in sight, where @impl is left out.
var standardCallbacks = map[string]string{
	"Elixir.Application":       "start/2 stop/1 prep_stop/1 config_change/3 start_phase/3",
	"Elixir.DynamicSupervisor": "init/1",
	"Elixir.Exception":         "exception/1 message/1 blame/2",
	"Elixir.GenServer":         "init/1 handle_call/3 handle_cast/2 handle_info/2 handle_continue/2 terminate/2 code_change/3 format_status/1",
	"Elixir.Mix.Project":       "project/0 application/0 cli/0",
	"Elixir.Mix.Task":          "run/1",
	"Elixir.Supervisor":        "init/1",
}

func (fn *function) impose(at names.Place, format string, args ...any) {
	if fn.imposed == nil {
		fn.imposed = refuse(at, format, args...)
	}
}

func (fn *function) addCallback(behaviour *ir.Module, arity int) {
	before := len(fn.callbacks)
	for _, spec := range behaviour.Callbacks {
		if c := (callback{behaviour, spec}); spec.Name == fn.name && spec.Arity == arity && !slices.Contains(fn.callbacks, c) {
			fn.callbacks = append(fn.callbacks, c)
		}
	}
	if len(fn.callbacks) > before {
		fn.addImplementations(behaviour, arity)
	}
}

func (fn *function) addImplementations(of *ir.Module, arity int) {
	for _, file := range fn.project.Files() {
		for _, m := range file.Modules {
			f := fn.project.Func(m, fn.name, arity)
			if f == nil || f.Private {
				continue
			}
			if owner, _ := fn.project.Callback(f); owner == of || m.Implements != "" && m.Implements == of.Name {
				fn.add(f)
			}
		}
	}
}

func (fn *function) hasArity(arity int) bool {
	return slices.ContainsFunc(fn.funcs, func(f *ir.Func) bool { return f.Arity == arity }) ||
		slices.ContainsFunc(fn.callbacks, func(c callback) bool { return c.spec.Arity == arity })
}

func (fn *function) isCalledBy(from *ir.Func, call *ir.Call) bool {
	target := names.Resolve(fn.project, from, call)
	return target.Kind != index.Unresolved && slices.Contains(fn.funcs, target.Func)
}

func (fn *function) definitions(context.Context) ([]names.Place, error) {
	return []names.Place{fn.target}, nil
}

func (fn *function) uses(ctx context.Context, files []*ir.File) ([]Use, error) {
	var uses []Use
	for _, f := range fn.funcs {
		for i, at := range declaredNames(f) {
			isHead := i < len(f.NameSpans)
			uses = append(uses, Use{Place: at, Defines: isHead, Writes: isHead})
		}
	}
	for _, c := range fn.callbacks {
		uses = append(uses, definition(c.place()))
	}
	err := eachModule(ctx, files, fn.name, func(m *ir.Module) {
		for _, f := range m.Funcs {
			for _, call := range f.Calls {
				if at, written := calledName(f, call); written && at.Text() == fn.name && fn.isCalledBy(f, call) {
					uses = append(uses, Use{Place: at})
				}
			}
		}
		if m == m.File.Modules[0] && mayList(m.File, fn.name) {
			uses = append(uses, fn.listings(m.File)...)
		}
	})
	return uses, err
}

// mayList saves parsing a file in which the name is never followed by an arity.
func mayList(file *ir.File, name string) bool {
	return slices.ContainsFunc(names.Words(names.Whole(file), name), func(at names.Place) bool {
		rest := strings.TrimLeft(file.Text[at.Span.End:], ":, \t\r\n")
		return (at.After() == ':' || at.Before() == ':') && rest != "" && '0' <= rest[0] && rest[0] <= '9'
	})
}

func (fn *function) listings(file *ir.File) []Use {
	var uses []Use
	for _, entry := range fn.syntaxNamesOf(file).listed {
		isCallback := func(c callback) bool { return c.module == entry.module && c.spec.Arity == entry.arity }
		if entry.Text() == fn.name &&
			(slices.Contains(fn.funcs, fn.project.Func(entry.module, fn.name, entry.arity)) || slices.ContainsFunc(fn.callbacks, isCallback)) {
			uses = append(uses, Use{Place: entry.Place})
		}
	}
	return uses
}
