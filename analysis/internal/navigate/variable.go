package navigate

import (
	"context"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/lower"
	"github.com/rowls/rowls/analysis/internal/names"
)

// variable is one binding. Binding the name again makes another variable.
type variable struct {
	fn    *ir.Func
	name  string
	found []Use
}

// slotOf returns the slot that an expression binds or reads.
func slotOf(e ir.Expr) (slot ir.Slot, binds, ok bool) {
	switch e := e.(type) {
	case *ir.Bind:
		return e.Slot, true, true
	case *ir.Var:
		return e.Slot, false, true
	}
	return 0, false, false
}

// eachVariable visits the variables that are written in a function, and none that lowering made up.
func eachVariable(f *ir.Func, visit func(ir.Slot, Use)) {
	names.Walk(f, func(e ir.Expr) {
		slot, binds, ok := slotOf(e)
		if !ok {
			return
		}
		at := names.In(f.Module.File, f.Spans[e.NodeID()])
		if strings.HasPrefix(at.Text(), "^") {
			at.Span.Start = max(at.Span.Start, at.Span.End-int32(len(f.Slots[slot])))
		}
		if at.Text() == f.Slots[slot] && identifier().MatchString(at.Text()) {
			visit(slot, Use{Place: at, Defines: binds, Writes: binds})
		}
	})
}

func (n *Navigator) variableAt(file *ir.File, offset int32) (symbol, names.Place) {
	for _, m := range file.Modules {
		for _, f := range m.Funcs {
			if !slices.ContainsFunc(f.Spans, func(s ir.Span) bool { return names.In(file, s).Holds(offset) }) {
				continue
			}
			bySlot := map[ir.Slot][]Use{}
			var found *Use
			var slot ir.Slot
			eachVariable(f, func(s ir.Slot, use Use) {
				if bySlot[s] = append(bySlot[s], use); use.Holds(offset) {
					found, slot = &use, s
				}
			})
			if found != nil {
				return &variable{f, found.Text(), tidy(bySlot[slot])}, found.Place
			}
		}
	}
	return nil, names.Place{}
}

func (v *variable) definitions(context.Context) ([]names.Place, error) {
	var places []names.Place
	for _, use := range v.found {
		if use.Defines {
			places = append(places, use.Place)
		}
	}
	return places, nil
}

func (v *variable) uses(context.Context, []*ir.File) ([]Use, error) { return v.found, nil }

func (v *variable) checkRenamable(context.Context) error {
	if !slices.ContainsFunc(v.found, func(u Use) bool { return u.Defines }) {
		return refuse(v.found[0].Place, "%s is bound by a macro", v.name)
	}
	if v.name == "assigns" {
		for _, region := range unfollowed(v.fn) {
			if strings.HasPrefix(region.Text(), "~") && region.Span.Start > v.found[0].Span.Start {
				return refuse(region, "a template needs a variable called assigns")
			}
		}
	}
	return nil
}

func (v *variable) rename(_ context.Context, to string) (*Renaming, error) {
	if err := checkIdentifier(to, "variable"); err != nil {
		return nil, err
	}
	r, file := replacing(v.found, to), v.fn.Module.File
	// Lowering again tells exactly whether any variable now refers to another binding.
	if !slices.Equal(bindings(file), bindings(lower.Source(file.Path, Apply(file.Text, r.Edits)))) {
		at := v.found[0].Place
		if others := names.Variables(names.In(file, v.fn.Span), to); len(others) > 0 {
			at = others[0]
		}
		return nil, refuse(at, "%s would be confused with another variable of that name", to)
	}
	funcs := []*ir.Func{v.fn}
	if v.fn.Kind == ir.FuncBody {
		funcs = v.fn.Module.Funcs // they reach its variables through attributes and unquote
	}
	for _, f := range funcs {
		v.doubtUnseenUses(r, f, to)
	}
	return r, nil
}

func (v *variable) doubtUnseenUses(r *Renaming, f *ir.Func, to string) {
	for _, region := range unfollowed(f) {
		// The variables of a quote are its own.
		if region.Span.End < v.found[0].Span.Start || isQuoted(f, region) {
			continue
		}
		for _, name := range []string{v.name, to} {
			if found := names.Variables(region, name); len(found) > 0 {
				r.doubt(found[0], name+" is also mentioned in a template, or in code that cannot be read")
			}
		}
	}
	for _, call := range f.Calls {
		if call.Name == "binding" && call.Module == "" {
			r.doubt(names.In(f.Module.File, f.Spans[call.NameID]), "binding/0 gives the names of the variables to other code")
		}
	}
	if f.Broken {
		r.doubt(v.found[0].Place, "the function has a syntax error")
	}
}

func isQuoted(f *ir.Func, region names.Place) bool {
	return slices.ContainsFunc(f.Spans, func(s ir.Span) bool {
		text := names.In(region.File, s).Text()
		return s.Start <= region.Span.Start && region.Span.End <= s.End && (strings.HasPrefix(text, "quote ") || strings.HasPrefix(text, "quote("))
	})
}

// bindings lists each binding and each read of a file by its slot, which no name affects.
func bindings(file *ir.File) []ir.Slot {
	var slots []ir.Slot
	for _, m := range file.Modules {
		for _, f := range m.Funcs {
			names.Walk(f, func(e ir.Expr) {
				if slot, binds, ok := slotOf(e); binds {
					slots = append(slots, ^slot)
				} else if ok {
					slots = append(slots, slot)
				}
			})
		}
	}
	return slots
}
