package assist

import (
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
	"github.com/rowls/rowls/typesys"
)

// useNearestKey replaces the key of a finding with the one that it suggests.
func (v *View) useNearestKey(finding diag.Diagnostic) Action {
	nearest, ok := parseKey(finding.NearestKey)
	if !ok {
		return Action{}
	}
	// A finding is on the key or on its selection, which holds several keys if it is a path or a chain.
	var best path
	bestScore := -1
	v.walk(int(finding.Span.Start), int(finding.Span.End), func(p path) {
		key, isLiteral := keyOf(p.up(0))
		if !isLiteral || key == nearest {
			return
		}
		span := p.span(p.up(0))
		owner, isKey := keyOwner(p)
		if _, inList := p.up(1).(*ir.List); inList && p.up(2) != nil {
			owner, isKey = p.up(2), true
		}
		onKey := holds(span, int(finding.Span.Start)) || holds(finding.Span, int(span.Start)) && length(finding.Span) <= length(span)+2
		inSelection := isKey && holds(finding.Span, int(span.Start)) && p.span(owner).End >= finding.Span.End
		if score := likeness(key.Text(), nearest.Text()); (onKey && isKey || inSelection) && score > bestScore {
			best, bestScore = path{p.fn, slices.Clone(p.nodes)}, score
		}
	})
	if bestScore < 0 {
		return Action{}
	}
	return Action{Title: "Change the key to " + finding.NearestKey, Edits: v.rewriteKey(best, nearest), Preferred: true}
}

// likeness scores from 0 to 100 how many letters two names share.
func likeness(a, b string) int {
	shared, rest := 0, b
	for _, r := range a {
		if before, after, found := strings.Cut(rest, string(r)); found {
			shared, rest = shared+1, before+after
		}
	}
	return 200 * shared / max(1, len(a)+len(b))
}

func parseKey(text string) (typesys.Key, bool) {
	e, err := grammar.ParseType(text)
	switch {
	case err != nil:
	case e.Form == grammar.FormAtom:
		return typesys.AtomKey(e.Text), true
	case e.Form == grammar.FormString:
		return typesys.StringKey(e.Text), true
	case e.Form == grammar.FormRange:
		return typesys.IntegerKey(e.Low), true
	}
	return typesys.Key{}, false
}

// switchKeyKind turns the atom key at an offset into a string, or the string into an atom.
func (v *View) switchKeyKind(offset int) Action {
	p, _, found := v.find(offset, func(p path) (ir.Span, bool) {
		_, isLiteral := keyOf(p.up(0))
		_, isKey := keyOwner(p)
		return p.span(p.up(0)), isLiteral && isKey && touches(p.span(p.up(0)), offset, offset)
	})
	if !found {
		return Action{}
	}
	key, _ := keyOf(p.up(0))
	other, kind := typesys.StringKey(key.Text()), "string"
	if key.Kind() == typesys.KindBinary {
		other, kind = typesys.AtomKey(key.Text()), "atom"
	}
	if m, inMap := p.up(1).(*ir.Map); inMap && m.Struct != nil || key.Kind() == typesys.KindInteger {
		return Action{}
	}
	return Action{Title: "Use the " + kind + " key " + keyLiteral(other), Edits: v.rewriteKey(p, other)}
}

// rewriteKey replaces a key, in whichever syntax the new one needs.
func (v *View) rewriteKey(p path, key typesys.Key) []Edit {
	text, span := v.File.Text, p.span(p.up(0))
	atom := key.Kind() == typesys.KindAtom
	switch parent := p.up(1).(type) {
	case *ir.Select:
		if atom {
			return []Edit{replace(span, keyName(key.Text()))}
		}
		dot := strings.LastIndexByte(text[:span.Start], '.')
		return []Edit{{dot, int(span.End), "[" + keyLiteral(key) + "]"}}
	case *ir.Map:
		if keyword, ok := keywordSpan(text, span); ok && atom {
			return []Edit{replace(keyword, keyName(key.Text())+":")}
		} else if ok {
			// Keywords must come last in a map, so those before this one become arrows too.
			var edits []Edit
			for _, pair := range parent.Pairs {
				earlier, _ := keyOf(pair.Key)
				if pair.Key == p.up(0) {
					break
				} else if at, ok := keywordSpan(text, p.span(pair.Key)); ok {
					edits = append(edits, replace(at, keyLiteral(earlier)+" =>"))
				}
			}
			return append(edits, replace(keyword, keyLiteral(key)+" =>"))
		}
	}
	return []Edit{replace(span, keyLiteral(key))}
}

// keywordSpan returns the place of `name:`, colon included, if that is how a key is written.
func keywordSpan(text string, key ir.Span) (ir.Span, bool) {
	if strings.HasPrefix(text[key.End:], `":`) && key.Start > 0 && text[key.Start-1] == '"' {
		key.Start, key.End = key.Start-1, key.End+1
	}
	return ir.Span{Start: key.Start, End: key.End + 1}, strings.HasPrefix(text[key.End:], ":")
}

// update is `%{base | pairs}` as written.
type update struct {
	node, base *grammar.Node
	pairs      []*grammar.Node
}

// useMapPut moves the pair at an offset out of `%{m | k: v}` into a Map.put, which adds a missing key.
func (v *View) useMapPut(offset int) Action {
	// Editors ask at every move of the cursor, so the file is parsed only if there is an update here.
	if _, _, found := v.find(offset, func(p path) (ir.Span, bool) {
		m, isMap := p.up(0).(*ir.Map)
		return ir.Span{}, isMap && m.Base != nil && holds(p.span(m), offset)
	}); !found {
		return Action{}
	}
	tree := v.Tree()
	u, found := updateAt(tree, tree.Root(), offset)
	if !found {
		return Action{}
	}
	chosen := slices.IndexFunc(u.pairs, func(pair *grammar.Node) bool { return touches(pair.Span, offset, offset) })
	if chosen < 0 && len(u.pairs) > 1 {
		return Action{}
	}
	chosen = max(chosen, 0)
	parts := tree.Children(u.pairs[chosen])
	if len(parts) != 2 || slices.ContainsFunc(tree.Comments, func(s grammar.Span) bool {
		return holds(u.node.Span, int(s.Start)) && !holds(parts[1].Span, int(s.Start))
	}) {
		return Action{} // a comment would be lost
	}
	key := tree.Source(&parts[0])
	if u.pairs[chosen].Kind == grammar.KindPair {
		key = ":" + strings.TrimSuffix(strings.TrimSpace(key), ":")
	}
	rest := tree.Source(u.base)
	if len(u.pairs) > 1 {
		var others []string
		for _, pair := range slices.Delete(slices.Clone(u.pairs), chosen, chosen+1) {
			others = append(others, tree.Source(pair))
		}
		rest = "%{" + rest + " | " + strings.Join(others, ", ") + "}"
	}
	call := "Map.put(" + rest + ", " + key + ", " + tree.Source(&parts[1]) + ")"
	return Action{Title: "Use Map.put for " + shorten(oneLine(key), maxDetail), Edits: []Edit{replace(u.node.Span, call)}}
}

// updateAt returns the innermost update of a plain map around an offset.
func updateAt(tree *grammar.Tree, n *grammar.Node, offset int) (update, bool) {
	children := tree.Children(n)
	for i := range children {
		if holds(children[i].Span, offset) {
			if u, found := updateAt(tree, &children[i], offset); found {
				return u, true
			}
		}
	}
	if n.Kind != grammar.KindMap || n.Broken || len(children) != 1 || children[0].Kind != grammar.KindMapContent {
		return update{}, false
	}
	items := tree.Children(&children[0])
	if len(items) == 0 || items[0].Kind != grammar.KindBinary || items[0].Operator() != "|" {
		return update{}, false
	}
	sides := tree.Children(&items[0])
	u := update{node: n, base: &sides[0]}
	for _, item := range slices.Concat(sides[1:], items[1:]) {
		switch {
		case item.Kind == grammar.KindKeywords:
			for _, pair := range tree.Children(&item) {
				u.pairs = append(u.pairs, &pair)
			}
		case item.Kind == grammar.KindBinary && item.Operator() == "=>":
			u.pairs = append(u.pairs, &item)
		default:
			return update{}, false
		}
	}
	return u, len(u.pairs) > 0
}
