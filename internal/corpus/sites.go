package corpus

import "github.com/rowls/rowls/grammar"

// Site is the key of an `m.key` or of a `%{m | key: v}`.
type Site struct {
	Key    grammar.Span
	Update bool
}

// Sites returns those in the bodies of `def` and `defp`, outside `quote`. They are found from the
// syntax alone, so that what the checker fails to see still counts against it.
func Sites(tree *grammar.Tree) []Site {
	var sites []Site
	Walk(tree, tree.Root(), func(n *grammar.Node) bool {
		switch callName(tree, n) {
		case "quote":
			return false
		case "def", "defp":
			for _, part := range tree.Children(n)[1:] {
				bodies := tree.Children(&part)
				if part.Kind == grammar.KindArguments && len(bodies) > 0 {
					bodies = bodies[1:] // past the head
				}
				for i := range bodies {
					sites = appendSites(sites, tree, &bodies[i])
				}
			}
			return false
		}
		return true
	})
	return sites
}

func callName(tree *grammar.Tree, n *grammar.Node) string {
	if children := tree.Children(n); n.Kind == grammar.KindCall && len(children) > 0 && children[0].Kind == grammar.KindIdentifier {
		return tree.Source(&children[0])
	}
	return ""
}

func appendSites(sites []Site, tree *grammar.Tree, body *grammar.Node) []Site {
	calls := map[*grammar.Node]bool{} // they look like selections: `x |> m.f` and `&m.f/1`
	Walk(tree, body, func(n *grammar.Node) bool {
		children := tree.Children(n)
		switch {
		case callName(tree, n) == "quote":
			return false
		case n.Kind == grammar.KindBinary && n.Operator() == "|>" && len(children) == 2:
			calls[&children[1]] = true
		case n.Kind == grammar.KindUnary && n.Operator() == "&" && len(children) == 1 && children[0].Operator() == "/":
			calls[&tree.Children(&children[0])[0]] = true
		case n.Kind == grammar.KindCall && len(children) == 1 && children[0].Kind == grammar.KindDot && !calls[n]:
			if sides := tree.Children(&children[0]); len(sides) == 2 && sides[1].Kind == grammar.KindIdentifier && !isModule(tree, &sides[0]) {
				sites = append(sites, Site{Key: sides[1].Span})
			}
		case n.Kind == grammar.KindMapContent && len(children) == 1 && children[0].Operator() == "|":
			sites = appendUpdates(sites, tree, tree.Children(&children[0]))
		}
		return true
	})
	return sites
}

func appendUpdates(sites []Site, tree *grammar.Tree, sides []grammar.Node) []Site {
	if len(sides) != 2 || sides[1].Kind != grammar.KindKeywords {
		return sites
	}
	for _, pair := range tree.Children(&sides[1]) {
		if parts := tree.Children(&pair); len(parts) > 0 && parts[0].Kind == grammar.KindKeyword {
			key := parts[0].Span
			for tree.Text[key.End-1] != ':' {
				key.End--
			}
			key.End--
			sites = append(sites, Site{Key: key, Update: true})
		}
	}
	return sites
}

func isModule(tree *grammar.Tree, n *grammar.Node) bool {
	if children := tree.Children(n); n.Kind == grammar.KindDot && len(children) == 2 {
		return children[1].Kind == grammar.KindAlias
	}
	return n.Kind == grammar.KindAlias || n.Kind == grammar.KindAtom || n.Kind == grammar.KindQuotedAtom || tree.Source(n) == "__MODULE__"
}
