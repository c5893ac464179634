package assist

import (
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/engine"
	"github.com/rowls/rowls/analysis/internal/halftyped"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
	"github.com/rowls/rowls/typesys"
)

// keys completes a map key. It reports whether nothing but a key can stand at the cursor.
//
// Each patch leaves out the half-typed key, which would otherwise count as one that the map needs.
func (c *completer) keys() (only bool, err error) {
	cursor := c.cursor
	before := cursor.Back(1)
	opener, n := cursor.Opener()
	if before.Text == "." {
		if qualifier, _ := cursor.Qualifier(2); qualifier != "" {
			return false, nil
		}
		return true, c.selectedKeys()
	}
	if opener.Text == "{" && (n == 1 || before.Text == "," || before.Text == "|") {
		if name, tokens := cursor.Qualifier(n + 1); cursor.Back(n+1+tokens).Text == "%" {
			return c.pairKeys(name, n)
		}
	}
	if _, inCall := cursor.Call(); before.Text == "[" || inCall && (before.Text == "," || before.Text == "(") {
		err = c.argumentKeys()
	}
	return len(c.items) > 0 && (cursor.Typed() == "" || cursor.Typed() == ":"), err
}

// selectedKeys completes `m.`.
func (c *completer) selectedKeys() error {
	known, err := c.subjectKeys()
	for _, key := range known {
		if key.Key.Kind() == typesys.KindAtom {
			c.addKey(key, Completion{Label: keyName(key.Key.Text())}, keyName(key.Key.Text()))
		} else {
			literal := keyLiteral(key.Key)
			edit := Edit{c.cursor.Back(1).Start, c.cursor.Offset, "[" + literal + "]"}
			c.addKey(key, Completion{Label: literal, Edit: edit, Filter: "." + key.Key.Text()}, "")
		}
	}
	return err
}

// subjectKeys returns the keys of what stands before the dot.
func (c *completer) subjectKeys() ([]engine.KeyInfo, error) {
	cursor := c.cursor
	endingAt := func(end int) func(path) (ir.Span, bool) {
		return func(p path) (ir.Span, bool) {
			_, literal := p.up(0).(*ir.Literal)
			span := p.span(p.up(0))
			return span, !literal && int(span.End) == end && length(span) > 0
		}
	}
	// If the text as it is shows a map whose keys are all known, the key being typed cannot be among
	// them by mistake, and nothing needs mending.
	if p, _, found := c.find(cursor.Back(1).Start, endingAt(cursor.Back(2).End)); found {
		facts, err := c.Engine.FactsAround(c.ctx, p.fn, p.up(0).NodeID())
		if id := p.up(0).NodeID(); err != nil || facts.Closed(id) {
			return facts.Keys(id), err
		}
	}
	parses := !slices.ContainsFunc(c.File.Problems, func(p ir.Problem) bool { return p.Code == string(diag.Syntax) })
	for last := 2; ; last++ {
		patch := halftyped.Patch{Start: cursor.Back(1).Start, End: cursor.End, Suffices: parses}
		if subject, found := c.mended(cursor, patch, endingAt(cursor.Back(last).End)); found {
			return subject.keysOf(c, subject.up(0))
		}
		// The span of `(a || b)` may leave out the brackets.
		if cursor.Back(last).Text != ")" || last > 3 {
			return nil, nil
		}
	}
}

// argumentKeys completes `m[`, `Map.get(m, `, `Map.take(m, [` and `get_in(m, [`.
func (c *completer) argumentKeys() error {
	cursor := c.cursor
	call, _ := cursor.Call()
	indexing := cursor.Back(1).Text == "[" && cursor.Back(2).End == cursor.Back(1).Start && cursor.Back(2).Kind != halftyped.Open
	if !indexing && call.Argument != 1 {
		return nil
	}
	takesList := slices.Contains([]string{"take", "drop", "split", "get_in", "put_in", "update_in", "pop_in"}, call.Name.Text)
	if !indexing && !takesList && !slices.Contains(keyedFunctions["Elixir.Map"], call.Name.Text) {
		return nil
	}
	at, found := c.probe(cursor.Start)
	if !found {
		return nil
	}
	var keyPath []ir.Expr
	key := at.path
	if list, ok := at.up(1).(*ir.List); ok && takesList {
		key.nodes = key.nodes[:len(key.nodes)-1]
		if strings.HasSuffix(call.Name.Text, "_in") {
			keyPath = list.Elems[:max(0, slices.Index(list.Elems, at.up(0)))]
		}
	}
	owner, ok := key.up(1).(*ir.Call)
	if !ok || len(owner.Args) < 2 || owner.Args[1] != key.up(0) || !takesKey(owner) && !takesList {
		return nil
	}
	facts, err := at.Engine.FactsAfter(c.ctx, c.Engine, at.fn, owner.ID)
	if err != nil {
		return err
	}
	known := facts.Keys(owner.Args[0].NodeID())
	for _, step := range keyPath {
		known = keysUnder(facts, known, step)
	}
	for _, key := range known {
		literal := keyLiteral(key.Key)
		item := Completion{Label: literal, Edit: Edit{cursor.Start, cursor.Offset, literal}}
		switch typed := cursor.Typed(); {
		case cursor.InString:
			item.Edit.End, item.Filter = cursor.End, `"`+key.Key.Text()
		case strings.HasPrefix(typed, ":"):
			item.Filter = ":" + key.Key.Text()
		default:
			item.Filter = key.Key.Text()
		}
		c.addKey(key, item, "")
	}
	return nil
}

// keysUnder returns the keys of the maps that one of the known keys holds.
func keysUnder(facts *engine.Facts, known []engine.KeyInfo, step ir.Expr) []engine.KeyInfo {
	key, _ := keyOf(step)
	i := slices.IndexFunc(known, func(outer engine.KeyInfo) bool { return outer.Key == key })
	if i < 0 {
		return nil
	}
	return facts.KeysOf(known[i].Type)
}

// pairKeys completes a key in a map or struct: a literal, an update or a pattern. The token Back(n) opens it.
func (c *completer) pairKeys(structName string, n int) (only bool, err error) {
	cursor := c.cursor
	level := cursor.Siblings(n)
	var known []engine.KeyInfo
	if structName != "" && !strings.HasPrefix(structName, ":") {
		known = c.structFields(structName)
	}
	if known == nil {
		if known, err = c.matchedKeys(n, level); err != nil {
			return true, err
		}
	}
	keywords := slices.ContainsFunc(level, func(t halftyped.Token) bool { return t.Kind == halftyped.Key })
	rest := strings.TrimLeft(cursor.Text[cursor.End:], " ")
	for _, key := range known {
		literal, name := keyLiteral(key.Key), keyName(key.Key.Text())+":"
		atom := key.Key.Kind() == typesys.KindAtom
		if written(cursor.Text, level, name, literal) || !atom && keywords {
			continue
		}
		item := Completion{Label: literal, Edit: Edit{cursor.Start, cursor.Offset, literal + " => "}, Filter: key.Key.Text()}
		if typed := cursor.Typed(); cursor.InString || strings.HasPrefix(typed, ":") {
			item.Filter, item.Edit.End = typed[:1]+key.Key.Text(), cursor.End
		}
		switch {
		case strings.HasPrefix(rest, "=>"):
			item.Edit = Edit{cursor.Start, cursor.End, literal}
		case atom && strings.HasPrefix(rest, ":"):
			item.Label, item.Edit = name, Edit{cursor.Start, cursor.End, strings.TrimSuffix(name, ":")}
		case atom && !strings.HasPrefix(cursor.Typed(), ":"):
			item.Label, item.Edit.Text = name, name+" "
		}
		c.addKey(key, item, "")
	}
	// Right after the bracket, the map to update may be what is coming.
	return len(known) > 0 && (n > 1 || cursor.Typed() == ""), nil
}

// written reports whether a key is among the tokens of a map.
func written(text string, level []halftyped.Token, keyword, literal string) bool {
	return slices.ContainsFunc(level, func(t halftyped.Token) bool {
		after, isLiteral := strings.CutPrefix(text[t.Start:], literal)
		return t.Text == keyword || isLiteral && strings.HasPrefix(strings.TrimLeft(after, " "), "=>")
	})
}

func (c *completer) structFields(written string) []engine.KeyInfo {
	at := c.scope()
	m := c.Project.ModuleFrom(at.module, names.Module(c.Project, at.module, at.scope, written))
	if m == nil || m.Struct == nil {
		return nil
	}
	var fields []engine.KeyInfo
	for _, field := range m.Struct.Fields {
		fields = append(fields, engine.KeyInfo{Key: typesys.AtomKey(field.Name), Type: c.fieldType(m, field.Name)})
	}
	return fields
}

// matchedKeys returns the keys of the map that is being updated or matched.
func (c *completer) matchedKeys(n int, level []halftyped.Token) ([]engine.KeyInfo, error) {
	cursor := c.cursor
	patch := halftyped.Patch{Start: cursor.Back(1).End, End: cursor.BracketEnd()}
	bar := slices.IndexFunc(level, func(t halftyped.Token) bool { return t.Text == "|" })
	if bar >= 0 {
		patch.Start, patch.Text = level[bar].End, " "+placeholder+"() => nil"
	} else if n > 1 {
		patch.Start = cursor.Back(1).Start
	}
	brace := cursor.Back(n).Start
	at, found := c.mended(cursor, patch, func(p path) (ir.Span, bool) {
		_, isMap := p.up(0).(*ir.Map)
		return p.span(p.up(0)), isMap && holds(p.span(p.up(0)), brace)
	})
	if !found {
		return nil, nil
	}
	if base := at.up(0).(*ir.Map).Base; base != nil {
		return at.keysOf(c, base)
	}
	if slices.Contains(at.fn.Maps, at.up(0).(*ir.Map)) {
		return nil, nil // a new map may have any key
	}
	return at.patternKeys(c, 0)
}

// patternKeys returns the keys of what the pattern up(n) is matched against.
func (s site) patternKeys(c *completer, n int) ([]engine.KeyInfo, error) {
	pattern := s.up(n)
	known, err := s.keysOf(c, pattern)
	if len(known) > 0 || err != nil {
		return known, err
	}
	switch parent := s.up(n + 1).(type) {
	case *ir.Match:
		if parent.Pattern == pattern {
			return s.keysOf(c, parent.Value)
		}
		return s.keysOf(c, parent.Pattern)
	case *ir.Clause:
		if match, ok := s.up(n + 2).(*ir.Case); ok {
			return s.keysOf(c, match.Subject)
		}
	}
	return nil, nil
}

func (s site) keysOf(c *completer, e ir.Expr) ([]engine.KeyInfo, error) {
	facts, err := s.Engine.FactsAfter(c.ctx, c.Engine, s.fn, e.NodeID())
	if err != nil {
		return nil, err
	}
	return facts.Keys(e.NodeID()), nil
}

// isOnlyHalfTyped reports whether a key is the one at the cursor, which may have come round to the
// function's own arguments, as in a server's state.
func (c *completer) isOnlyHalfTyped(key engine.KeyInfo) bool {
	name := key.Key.Text()
	if !key.Optional || name != strings.Trim(c.cursor.Text[c.cursor.Start:c.cursor.End], `:"`) {
		return false
	}
	return !slices.ContainsFunc(names.Words(names.Whole(c.File), name), func(at names.Place) bool {
		isKey := strings.IndexByte(`.:"`, at.Before()) >= 0 || at.After() == ':'
		return isKey && !at.Holds(int32(c.cursor.End-1))
	})
}

func (c *completer) addKey(key engine.KeyInfo, item Completion, text string) {
	if !c.wants(key.Key.Text()) || c.isOnlyHalfTyped(key) {
		return
	}
	item.Kind, item.Detail = KindKey, briefType(key.Type, c.moduleAt(c.cursor.Offset))
	if key.Optional {
		item.Detail = "if_set(" + item.Detail + ")"
	}
	c.add(item, text)
}
