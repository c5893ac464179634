package navigate

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
	"github.com/rowls/rowls/grammar"
)

// namedType is a `$ type` or a @type.
type namedType struct {
	*Navigator
	module *ir.Module
	decl   *ir.TypeDecl
}

var builtinTypes = strings.Fields(`any arity as_boolean atom binary bitstring boolean byte char charlist dynamic
	empty_list empty_map enumerable field fields float forget fun function identifier if_set integer iodata iolist keyword list map
	maybe_improper_list mfa module neg_integer no_return node non_empty_list non_neg_integer none nonempty_binary
	nonempty_bitstring nonempty_charlist nonempty_improper_list nonempty_list nonempty_maybe_improper_list not_set number
	optional pid port pos_integer readable ref reference required stream string struct term timeout tuple writable`)

// eachWrittenType visits each type in a module's declarations and specs. Those in the dialect
// are comments to the syntax tree.
func eachWrittenType(m *ir.Module, visit func(t *grammar.TypeExpr, scope *ir.Scope, inDialect bool)) {
	walk := func(t *grammar.TypeExpr, scope *ir.Scope, inDialect bool) {
		names.WalkType(t, func(t *grammar.TypeExpr) { visit(t, scope, inDialect) })
	}
	for _, decl := range m.Types {
		walk(decl.Body, decl.Scope, !decl.Hint)
	}
	for _, spec := range m.Callbacks {
		walk(spec.Type, spec.Scope, false)
	}
	for _, f := range m.Funcs {
		for i, spec := range slices.Concat(f.Signatures, f.Specs) {
			walk(spec.Type, spec.Scope, i < len(f.Signatures))
		}
	}
}

// eachTypeName visits each name of a type that is written in a module.
func eachTypeName(m *ir.Module, visit func(at names.Place, t *grammar.TypeExpr, scope *ir.Scope)) {
	eachWrittenType(m, func(t *grammar.TypeExpr, scope *ir.Scope, _ bool) {
		if t.Form != grammar.FormName {
			return
		}
		for _, at := range names.Words(names.In(m.File, t.Span), t.Text) {
			if t.Module == "" || at.Before() == '.' {
				visit(at, t, scope)
				return
			}
		}
	})
}

func (n *Navigator) typeAt(file *ir.File, offset int32) (found symbol, place names.Place) {
	for _, m := range file.Modules {
		for _, decl := range m.Types {
			if at := names.In(file, decl.NameSpan); at.Holds(offset) {
				return &namedType{n, m, decl}, at
			}
		}
		eachTypeName(m, func(at names.Place, t *grammar.TypeExpr, scope *ir.Scope) {
			if !at.Holds(offset) {
				return
			}
			if home, decl := names.Type(n.project, m, scope, t); decl != nil {
				found, place = &namedType{n, home, decl}, at
			}
		})
	}
	return found, place
}

func (t *namedType) place() names.Place { return names.In(t.module.File, t.decl.NameSpan) }

func (t *namedType) definitions(context.Context) ([]names.Place, error) {
	return []names.Place{t.place()}, nil
}

func (t *namedType) uses(ctx context.Context, files []*ir.File) ([]Use, error) {
	var uses []Use
	for _, decl := range t.module.Types { // a `$ type` may stand beside a @type
		if decl.Name == t.decl.Name && len(decl.Params) == len(t.decl.Params) {
			uses = append(uses, definition(names.In(t.module.File, decl.NameSpan)))
		}
	}
	err := eachModule(ctx, files, t.decl.Name, func(m *ir.Module) {
		eachTypeName(m, func(at names.Place, written *grammar.TypeExpr, scope *ir.Scope) {
			if written.Text != t.decl.Name || len(written.Args) != len(t.decl.Params) {
				return
			}
			if home, _ := names.Type(t.project, m, scope, written); home == t.module {
				uses = append(uses, Use{Place: at})
			}
		})
	})
	return uses, err
}

func (t *namedType) checkRenamable(context.Context) error {
	if !names.Owns(t.project, t.module) {
		return fmt.Errorf("%s is declared in %s, which is not part of the project", t.decl.Name, names.Short(t.module.Name))
	}
	return nil
}

func (t *namedType) rename(ctx context.Context, to string) (*Renaming, error) {
	if err := checkIdentifier(to, "type"); err != nil {
		return nil, err
	}
	if slices.Contains(builtinTypes, to) {
		return nil, fmt.Errorf("%s is a built-in type", to)
	}
	if other := names.Declared(t.module, to, len(t.decl.Params)); other != nil {
		return nil, refuse(names.In(t.module.File, other.NameSpan), "there already is a type %s/%d", to, len(other.Params))
	}
	uses, err := t.uses(ctx, t.project.Files())
	if err != nil {
		return nil, err
	}
	r := replacing(uses, to)
	// Quoted code, and specs of functions that a macro defines, are not read as types.
	qualified := names.LastSegment(t.module.Name) + "." + t.decl.Name
	for _, file := range t.project.Files() {
		if file != t.module.File && !strings.Contains(file.Text, qualified) {
			continue
		}
		for _, at := range t.syntaxNamesOf(file).typeNames {
			isKnown := slices.ContainsFunc(uses, func(u Use) bool { return u.Place == at })
			isOurs := at.Before() != '.' && file == t.module.File || strings.HasSuffix(file.Text[:at.Span.End], qualified)
			if at.Text() == t.decl.Name && isOurs && !isKnown && !isReadAsType(at) {
				r.doubt(at, t.decl.Name+" is also mentioned in a spec that cannot be read")
			}
		}
	}
	return r, nil
}

func isReadAsType(at names.Place) bool {
	holds := func(span ir.Span) bool { return names.In(at.File, span).Holds(at.Span.Start) }
	inSpec := func(spec *ir.Spec) bool { return holds(spec.Span) }
	return slices.ContainsFunc(at.File.Modules, func(m *ir.Module) bool {
		return slices.ContainsFunc(m.Callbacks, inSpec) ||
			slices.ContainsFunc(m.Types, func(d *ir.TypeDecl) bool { return holds(d.Span) }) ||
			slices.ContainsFunc(m.Funcs, func(f *ir.Func) bool { return slices.ContainsFunc(f.Specs, inSpec) })
	})
}
