package resolve

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
	"github.com/rowls/rowls/typesys"
)

// A hint must be cheap, so a name that is nested deeper than maxHintDepth, or that is met after
// maxHintNodes have been read, is dynamic().
const (
	maxHintDepth = 3
	maxHintNodes = 600
	maxHintSize  = 20_000
)

// Hints returns the arrows of f's @specs, or else of the @callback that it implements. Their types
// are not marked with typesys.Hint. The caller must not change them.
func (r *Resolver) Hints(f *ir.Func) []typesys.Arrow {
	m, specs := f.Module, f.Specs
	if len(specs) == 0 {
		if m, specs = r.project.Callback(f); len(specs) == 0 {
			return nil
		}
	}
	return r.hints.get(f, func() (arrows []typesys.Arrow) {
		for _, spec := range specs {
			arrow, ok := site{r, m, spec.Scope}.specArrow(spec.Type)
			if !ok || len(arrow.Params) != f.Arity {
				return nil // the others alone would promise too much
			}
			arrows = append(arrows, arrow)
		}
		return arrows
	})
}

func (s site) specArrow(e *grammar.TypeExpr) (typesys.Arrow, bool) {
	bounds := map[string]*grammar.TypeExpr{}
	if e != nil && e.Form == grammar.FormWhen {
		for _, v := range e.Vars {
			bounds[v.Name] = v.Bound
		}
		e = e.Result
	}
	if e == nil || e.Form != grammar.FormArrow {
		return typesys.Arrow{}, false
	}
	arrow := typesys.Arrow{Result: s.hint(e.Result, bounds)}
	for _, param := range e.Args {
		t := s.hint(param, bounds)
		if t.IsNone() {
			t = dynamic
		}
		arrow.Params = append(arrow.Params, t)
	}
	return arrow, true
}

// FieldHint returns what a struct's schema, or else its t(), says that a field holds, or nil.
func (r *Resolver) FieldHint(structName, field string) *typesys.Type {
	return r.fieldHints.get([2]string{structName, field}, func() *typesys.Type {
		t := r.fieldType(r.project.Module(structName), field)
		if t.IsNone() || t.Upper().Hash() == typesys.Term().Hash() {
			return nil
		}
		return t
	})
}

func (r *Resolver) fieldType(m *ir.Module, field string) *typesys.Type {
	if m == nil {
		return dynamic
	}
	at := site{r, m, nil}
	if m.Struct != nil {
		for _, declared := range m.Struct.Fields {
			if declared.Name == field && declared.Hint != nil {
				return site{r, m, declared.Scope}.hint(declared.Hint, nil)
			}
		}
	}
	for _, decl := range m.Types {
		if decl.Name != "t" {
			continue
		}
		return orDynamic(func() *typesys.Type {
			whole := at.declared(m, decl).hintType(slices.Repeat([]*typesys.Type{dynamic}, len(decl.Params)))
			own := typesys.Inter(whole, typesys.HasField(structKey, typesys.Atom(m.Name)))
			return typesys.NewSolver().Field(own, typesys.AtomKey(field)).Without(typesys.KindAbsent)
		})
	}
	return dynamic
}

// orDynamic gives dynamic() for what is too complex.
func orDynamic(resolve func() *typesys.Type) (t *typesys.Type) {
	if typesys.Guard(func() { t = resolve() }) != nil || t.Size() > maxHintSize {
		return dynamic
	}
	return t
}

// hinter reads a typespec.
type hinter struct {
	site
	args   map[string]*typesys.Type     // for a declaration's parameters
	bounds map[string]*grammar.TypeExpr // for a spec's variables
	inside []*ir.TypeDecl               // the declarations that are being read
	nodes  *int
}

func (s site) hint(e *grammar.TypeExpr, bounds map[string]*grammar.TypeExpr) *typesys.Type {
	return orDynamic(func() *typesys.Type { return (&hinter{site: s, bounds: bounds, nodes: new(int)}).read(e) })
}

// hintType returns a declaration of either kind as a spec sees it. It has a budget of its own, and
// so is the same wherever it is named.
func (d declared) hintType(args []*typesys.Type) *typesys.Type {
	read := func() *typesys.Type {
		return orDynamic(func() *typesys.Type { return (&hinter{nodes: new(int)}).unfold(d, args) })
	}
	if len(args) > 0 {
		return read()
	}
	return d.resolver.hintTypes.get(d.TypeDecl, read)
}

func (h *hinter) unfold(d declared, args []*typesys.Type) *typesys.Type {
	switch {
	case isBroken(d.TypeDecl):
		return dynamic
	case !d.Hint && len(args) == 0:
		return (&builder{site: d.site, job: newJob(), quiet: true}).apply(d, nil).Without(typesys.KindAbsent)
	case !d.Hint:
		return d.expand(newJob(), args).Without(typesys.KindAbsent)
	case len(h.inside) == maxHintDepth || *h.nodes > maxHintNodes || slices.Contains(h.inside, d.TypeDecl):
		return dynamic
	}
	inner := &hinter{site: d.site, inside: append(slices.Clip(h.inside), d.TypeDecl), nodes: h.nodes}
	inner.args = make(map[string]*typesys.Type, len(args))
	for i, name := range d.Params {
		inner.args[name] = args[i]
	}
	t := inner.read(d.Body)
	// A name is worth showing in place of a structure, if it can be written where it is shown.
	if d.Private || t.Kinds()&(typesys.KindMap|typesys.KindTuple) == 0 {
		return t
	}
	return labelled(d.name(args), t)
}

func (h *hinter) read(e *grammar.TypeExpr) *typesys.Type {
	*h.nodes++
	if e == nil {
		return dynamic
	}
	switch e.Form {
	case grammar.FormName:
		return h.named(e)
	case grammar.FormVar:
		return h.variable(e.Text)
	case grammar.FormRange:
		return anyInteger
	case grammar.FormString:
		return anyBinary
	case grammar.FormAtom, grammar.FormAlias:
		return h.literal(e)
	case grammar.FormOr:
		return unionOf(resolveEach(e.Args, h.read))
	case grammar.FormTuple, grammar.FormList, grammar.FormCons:
		// Many who write [] in a typespec mean any list.
		if e.Form == grammar.FormList && len(e.Args) == 0 {
			return typesys.List(dynamic)
		}
		return sequence(e, resolveEach(e.Args, h.read))
	case grammar.FormMap:
		return h.mapType(e)
	case grammar.FormArrow:
		return typesys.Function(typesys.Arrow{Params: resolveEach(e.Args, h.read), Result: h.read(e.Result)})
	}
	return dynamic
}

func (h *hinter) variable(name string) *typesys.Type {
	if t := h.args[name]; t != nil {
		return t
	}
	bound := h.bounds[name]
	if bound == nil || *h.nodes > maxHintNodes {
		return dynamic
	}
	// A bound may mention its own variable.
	h.bounds[name] = nil
	defer func() { h.bounds[name] = bound }()
	return h.read(bound)
}

func (h *hinter) named(e *grammar.TypeExpr) *typesys.Type {
	if t := h.args[e.Text]; t != nil && isCall(e, e.Text) {
		return t
	}
	if d, found := h.findType(e); found {
		args := resolveEach(e.Args, h.read)
		if len(h.inside) == 0 {
			return d.hintType(args)
		}
		return h.unfold(d, args)
	}
	switch known := h.findBuiltin(e); {
	case known == nil || known.dialectOnly:
		return dynamic
	case known.hint != nil:
		return known.hint
	default:
		return known.build(resolveEach(e.Args, h.read))
	}
}

func (h *hinter) mapType(e *grammar.TypeExpr) *typesys.Type {
	// Most who write %{} in a typespec mean any map.
	spec := typesys.MapSpec{Open: e.Open || e.Module != "" || len(e.Fields) == 0}
	domains := make([]*typesys.Type, len(keyDomains))
	for _, field := range e.Fields {
		written, value := h.key(field.Key), h.read(field.Value)
		keys, more := written.AsKeys()
		if written.IsGradual() && more == typesys.Term().Kinds() {
			spec.Open = spec.Open || value.Hash() == dynamic.Hash()
		}
		for _, key := range keys {
			spec.Fields = addHintedField(spec.Fields, key, value, field.Optional || len(keys) > 1 || more != 0)
			// A struct that is spelt as a map has fields that it does not list.
			spec.Open = spec.Open || key == structKey
		}
		for i, domain := range keyDomains {
			if domain.kinds&more != 0 && domains[i] != nil {
				domains[i] = typesys.Union(domains[i], value)
			} else if domain.kinds&more != 0 {
				domains[i] = value
			}
		}
	}
	for i, value := range domains {
		if value != nil && !spec.Open {
			spec.Domains = append(spec.Domains, typesys.Domain{Keys: keyDomains[i].kinds, Type: value})
		}
	}
	if e.Module != "" {
		spec.Fields = append(spec.Fields, typesys.Field{Key: structKey, Type: typesys.Atom(h.moduleName(e.Module))})
	}
	return typesys.Map(spec)
}

// key is read, except that a literal key is not widened.
func (h *hinter) key(e *grammar.TypeExpr) *typesys.Type {
	if t := h.literal(e); t != nil {
		return t
	}
	return h.read(e)
}

// addHintedField joins the entries for one key, which a typespec may give more than once.
func addHintedField(fields []typesys.Field, key typesys.Key, value *typesys.Type, isOptional bool) []typesys.Field {
	if isOptional || value.IsNone() {
		value = optional(value)
	}
	if i := slices.IndexFunc(fields, func(f typesys.Field) bool { return f.Key == key }); i >= 0 {
		fields[i].Type = typesys.Union(fields[i].Type, value)
		return fields
	}
	return append(fields, typesys.Field{Key: key, Type: value})
}
