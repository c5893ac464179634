package navigate

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/keyflow"
	"github.com/rowls/rowls/analysis/internal/names"
)

// mapKey is a key of a map or a keyword list, or a struct's field.
type mapKey struct {
	graph *keyflow.Graph
	key   keyflow.Key
	place names.Place
}

func (n *Navigator) keyAt(file *ir.File, offset int32) (symbol, names.Place) {
	if around := file.Text[min(max(int(offset)-1, 0), len(file.Text)):min(int(offset)+1, len(file.Text))]; strings.Trim(around, " \t\r\n,(){}[]") == "" {
		return nil, names.Place{}
	}
	key, place, ok := n.keys.KeyAt(file, offset)
	if !ok {
		return nil, place
	}
	return &mapKey{n.keys, key, place}, place
}

func (k *mapKey) definitions(ctx context.Context) ([]names.Place, error) {
	class, err := k.graph.Follow(ctx, k.key, k.place)
	if err != nil {
		return nil, err
	}
	for _, role := range []keyflow.Role{keyflow.Declares, keyflow.Puts, keyflow.Describes} {
		var places []names.Place
		for _, o := range class.Occurrences {
			if o.Role == role {
				places = append(places, o.Place)
			}
		}
		if places != nil {
			return places, nil
		}
	}
	return nil, nil
}

func (k *mapKey) uses(ctx context.Context, _ []*ir.File) ([]Use, error) {
	class, err := k.graph.Follow(ctx, k.key, k.place)
	if err != nil {
		return nil, err
	}
	defining := keyflow.Puts
	if slices.ContainsFunc(class.Occurrences, func(o keyflow.Occurrence) bool { return o.Role == keyflow.Declares }) {
		defining = keyflow.Declares
	}
	var uses []Use
	for _, o := range class.Occurrences {
		uses = append(uses, Use{Place: o.Place, Defines: o.Role == defining, Writes: o.Role >= keyflow.Updates})
	}
	if class.Partial {
		return uses, ErrPartial
	}
	return uses, nil
}

func (k *mapKey) checkRenamable(ctx context.Context) error {
	class, err := k.graph.Follow(ctx, k.key, k.place)
	if err == nil && class.Unrenamable != nil {
		return refuse(class.Unrenamable.Place, "%s cannot be renamed: %s", k.key, class.Unrenamable.Reason)
	}
	return err
}

// maxAtomLength is the virtual machine's limit, in characters.
const maxAtomLength = 255

func (k *mapKey) rename(ctx context.Context, to string) (*Renaming, error) {
	if !k.key.IsString {
		to = strings.TrimPrefix(to, ":")
	}
	if len(to) > 2 && to[0] == '"' && to[len(to)-1] == '"' {
		to = to[1 : len(to)-1]
	}
	renamed := keyflow.Key{Name: to, IsString: k.key.IsString}
	switch {
	case renamed == k.key:
		return &Renaming{}, nil
	case to == "" || strings.ContainsAny(to, `"'\`) || strings.Contains(to, "#{") || strings.ContainsFunc(to, unicode.IsControl):
		return nil, fmt.Errorf("%q cannot be a key here: it is empty, or would need escapes", to)
	case !k.key.IsString && (utf8.RuneCountInString(to) > maxAtomLength || to == "__struct__" || to == "__exception__"):
		return nil, fmt.Errorf("%s cannot be a key here", renamed)
	}
	class, err := k.graph.Follow(ctx, k.key, k.place)
	if err != nil {
		return nil, err
	}
	if at, taken := class.Neighbours[renamed]; taken {
		return nil, refuse(at, "the same map already has, or is asked for, %s", renamed)
	}
	r := &Renaming{inTemplates: class.AtLarge()}
	for _, o := range class.Occurrences {
		spelt, err := spellKey(o, to)
		if err != nil {
			return nil, err
		}
		r.Edits = append(r.Edits, Edit{o.Place, spelt})
	}
	suspects, err := k.graph.Suspects(ctx, class)
	r.Doubts = slices.Concat(class.Doubts, suspects)
	return r, err
}

// spellKey writes a name as the form of an occurrence needs it.
func spellKey(o keyflow.Occurrence, name string) (string, error) {
	before, after := o.Before(), o.After()
	isAtomName := identifier().MatchString(name) || aliasName.MatchString(name)
	switch {
	case (before == '"' || before == '\'') && after == before:
		return name, nil
	case before == '.':
		if identifier().MatchString(name) {
			return name, nil
		}
		if o.Role == keyflow.Describes {
			return "", refuse(o.Place, "%q cannot follow a dot in a type", name)
		}
	case before == ':' || after == ':':
		if isAtomName {
			return name, nil
		}
	case isAtomName:
		return name, nil
	default:
		return "", refuse(o.Place, "%q cannot be written in this list of words", name)
	}
	return `"` + name + `"`, nil
}
