package assist

import (
	"context"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/engine"
	"github.com/rowls/rowls/analysis/internal/halftyped"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
	"github.com/rowls/rowls/typesys"
)

var unknown = typesys.Dynamic(typesys.Term())

// Hover describes what is at a place.
type Hover struct {
	Start, End int
	Code       string // Elixir that shows the thing and its type
	Type       string // the type alone, if it has one
	Doc        string
}

// Hover describes the variable, key, function, type or module at an offset, or returns nil.
func (v *View) Hover(ctx context.Context, offset int) (*Hover, error) {
	hover, err := v.hoverOn(ctx, offset)
	if hover == nil && err == nil && offset > 0 && offset <= len(v.File.Text) && plainAtom().MatchString("a"+v.File.Text[offset-1:offset]) {
		return v.hoverOn(ctx, offset-1) // the cursor is just after a name
	}
	return hover, err
}

func (v *View) hoverOn(ctx context.Context, offset int) (*Hover, error) {
	for _, m := range v.File.Modules {
		if hover, err := v.hoverDeclaration(ctx, m, offset); hover != nil || err != nil {
			return hover, err
		}
	}
	p, span, ok := v.find(offset, func(p path) (ir.Span, bool) { return v.hoverPlace(p, offset) })
	if !ok {
		return v.writtenModuleHover(offset), nil
	}
	hover, err := v.hoverNode(ctx, p, span)
	return hover.at(span), err
}

func (h *Hover) at(span ir.Span) *Hover {
	if h != nil {
		h.Start, h.End = int(span.Start), int(span.End)
	}
	return h
}

func (v *View) hoverDeclaration(ctx context.Context, m *ir.Module, offset int) (*Hover, error) {
	if holds(m.NameSpan, offset) {
		return moduleHover(m).at(m.NameSpan), nil
	}
	for _, f := range m.Funcs {
		if i := slices.IndexFunc(f.NameSpans, func(s ir.Span) bool { return holds(s, offset) }); i >= 0 && f.Kind != ir.FuncDefaults {
			hover, err := v.functionHover(ctx, f, m, source(v.File, f.NameSpans[i]))
			return hover.at(f.NameSpans[i]), err
		}
	}
	if m.Struct != nil {
		for _, field := range m.Struct.Fields {
			if holds(field.Span, offset) {
				return typed(keyLiteral(typesys.AtomKey(field.Name)), v.fieldType(m, field.Name), m).at(field.Span), nil
			}
		}
	}
	return v.typeHover(m, offset), nil
}

func (v *View) fieldType(m *ir.Module, field string) *typesys.Type {
	if hint := v.Engine.Resolver().FieldHint(m.Name, field); hint != nil {
		return hint
	}
	return unknown
}

// hoverPlace returns the part of a node that stands for it, if the offset is in that part.
func (v *View) hoverPlace(p path, offset int) (ir.Span, bool) {
	span := p.span(p.up(0))
	switch e := p.up(0).(type) {
	case *ir.Var, *ir.Bind:
	case *ir.Literal:
		if _, isKey := keyOwner(p); !isKey && !v.namesModule(p, e) {
			return span, false
		}
	case *ir.Call:
		name := p.fn.Spans[e.NameID]
		if e.Module != "" && !e.Brackets && !holds(name, offset) {
			span = v.qualifierSpan(name)
		} else {
			span = name
		}
	case *ir.Map:
		if span.End = span.Start + 1; e.Struct == nil {
			span.End++
		}
	case *ir.Fn:
		span.End = min(span.End, span.Start+int32(len("fn")))
	default:
		return span, false
	}
	return span, holds(span, offset)
}

func (v *View) namesModule(p path, e *ir.Literal) bool {
	return e.Kind == ir.Atom && strings.HasPrefix(e.Text, elixirPrefix) && v.Project.ModuleFrom(p.fn.Module, e.Text) != nil
}

// qualifierSpan returns the place of `Mod` in `Mod.name`.
func (v *View) qualifierSpan(name ir.Span) ir.Span {
	if !strings.HasSuffix(v.File.Text[:name.Start], ".") {
		return ir.Span{}
	}
	return v.nameBefore(name.Start - 1)
}

// nameBefore returns the place of the dotted name that ends at an offset.
func (v *View) nameBefore(end int32) ir.Span {
	return ir.Span{Start: int32(len(strings.TrimRightFunc(v.File.Text[:end], isNameByte))), End: end}
}

func isNameByte(r rune) bool {
	return r == '.' || r == '_' || r >= '0' && r <= '9' || r >= 'a' && r <= 'z' || r >= 'A' && r <= 'Z'
}

func (v *View) hoverNode(ctx context.Context, p path, span ir.Span) (*Hover, error) {
	home, label := p.fn.Module, ""
	switch e := p.up(0).(type) {
	case *ir.Var, *ir.Bind:
		label = source(v.File, span)
	case *ir.Literal:
		if key, ok := keyOf(e); ok {
			if owner, isKey := keyOwner(p); isKey {
				t, err := v.keyType(ctx, p, owner, key)
				return typed(keyLiteral(key), t, home), err
			}
		}
		return moduleHover(v.Project.ModuleFrom(home, e.Text)), nil
	case *ir.Call:
		target := v.Project.Resolve(p.fn, e)
		switch {
		case span != p.fn.Spans[e.NameID]:
			return moduleHover(v.Project.ModuleFrom(home, target.Module)), nil
		case target.Func != nil && target.Func.Hidden():
			label = "@" + strings.TrimPrefix(source(v.File, span), "@")
		case target.Func == nil && plainName().MatchString(e.Name) && !e.Brackets:
			label = e.Name + "(…)"
		case target.Func != nil && !e.Brackets:
			hover, err := v.functionHover(ctx, target.Func, home, e.Name)
			if hover != nil && hover.Type == "" && target.Func.Kind != ir.FuncMacro {
				if t, _ := v.typeOf(ctx, p.fn, e); t != nil {
					hover.Type = fullType(t, home)
					hover.Code += " :: " + hover.Type
				}
			}
			return hover, err
		}
	}
	t, err := v.typeOf(ctx, p.fn, p.up(0))
	if t == nil && label != "" && err == nil {
		t = unknown // inference gave up, or no value gets here
	}
	return typed(label, t, home), err
}

// keyType returns the type of what is under a key, where the key is used.
func (v *View) keyType(ctx context.Context, p path, owner ir.Expr, key typesys.Key) (*typesys.Type, error) {
	facts, err := v.Engine.FactsAround(ctx, p.fn, p.up(0).NodeID())
	if err != nil {
		return nil, err
	}
	holders := []ir.Expr{owner}
	switch owner := owner.(type) {
	case *ir.Select:
		subject := owner.Subject.NodeID()
		if facts.Closed(subject) && !hasKey(facts.Keys(subject), key) {
			return nil, nil // the finding says all that there is to say
		}
		return facts.Type(owner.ID), nil
	case *ir.Map:
		for _, pair := range owner.Pairs {
			if t := facts.Type(pair.Value.NodeID()); pair.Key == p.up(0) && t != nil {
				return t, nil
			}
		}
	case *ir.Call:
		if owner.Brackets || slices.Contains([]string{"get", "get_lazy", "fetch!"}, owner.Name) {
			return facts.Type(owner.ID), nil
		}
		holders = append(holders, owner.Args[0])
	}
	for _, holder := range holders {
		for _, known := range facts.Keys(holder.NodeID()) {
			if known.Key == key {
				return known.Type, nil
			}
		}
	}
	return nil, nil
}

func hasKey(known []engine.KeyInfo, key typesys.Key) bool {
	return slices.ContainsFunc(known, func(k engine.KeyInfo) bool { return k.Key == key })
}

func typed(label string, t *typesys.Type, home *ir.Module) *Hover {
	if t == nil {
		return nil
	}
	hover := &Hover{Type: fullType(t, home)}
	hover.Code = strings.TrimPrefix(label+" :: ", " :: ") + hover.Type
	return hover
}

func (v *View) functionHover(ctx context.Context, f *ir.Func, home *ir.Module, written string) (*Hover, error) {
	if f.Hidden() && (f.Kind != ir.FuncAttribute || written == "") {
		return nil, nil
	}
	if f.Hidden() {
		arrows, err := v.Engine.Signature(ctx, f)
		if err != nil || len(arrows) == 0 {
			return nil, err
		}
		return typed("@"+strings.TrimPrefix(written, "@"), arrows[0].Result, home), nil
	}
	signature, err := v.signature(ctx, f, typesys.Style{Width: hoverWidth - len("$ "), Home: home.Name})
	if err != nil {
		return nil, err
	}
	full := definition(f)
	var code strings.Builder
	if signature != "" {
		code.WriteString("$ " + strings.ReplaceAll(signature, "\n", "\n  ") + "\n")
	}
	for _, spec := range full.Specs {
		code.WriteString(declarationText(full.Module.File, spec.Span, "@spec ") + "\n")
	}
	code.WriteString(definer(full) + " " + qualified(f.Module, head(f)))
	return &Hover{Code: code.String(), Type: signature, Doc: v.docOf(full)}, nil
}

// docOf returns a function's doc, from the real module if the function is the prelude's account of it.
func (v *View) docOf(f *ir.Func) string {
	if !f.Doc.IsEmpty() || f.Module == nil {
		return f.Doc.Text()
	}
	if real := v.Project.Func(v.Project.Module(f.Module.Name), f.Name, f.Arity); real != nil {
		return definition(real).Doc.Text()
	}
	return ""
}

// writtenModuleHover describes a module's name where lowering keeps no node for it, as in `alias`.
func (v *View) writtenModuleHover(offset int) *Hover {
	text := v.File.Text
	if offset < 0 || offset >= len(text) {
		return nil
	}
	span := v.nameBefore(int32(offset))
	for int(span.End) < len(text) && isNameByte(rune(text[span.End])) {
		span.End++
	}
	if !holds(span, offset) || !aliasName.MatchString(source(v.File, span)) {
		return nil
	}
	if cursor := halftyped.At(text, offset); cursor.InComment || cursor.InString {
		return nil
	}
	m := v.moduleAt(offset)
	scope, _ := scopeAt(m, offset)
	return moduleHover(v.Project.ModuleFrom(m, names.Module(v.Project, m, scope, source(v.File, span)))).at(span)
}

func moduleHover(m *ir.Module) *Hover {
	if m == nil || m.Name == "" {
		return nil
	}
	word := "defmodule "
	if m.Protocol {
		word = "defprotocol "
	}
	return &Hover{Code: word + moduleName(m.Name), Type: moduleName(m.Name), Doc: m.Doc.Text()}
}
