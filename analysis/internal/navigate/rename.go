package navigate

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
)

// Edit replaces what is at a place.
type Edit struct {
	names.Place
	New string
}

// Renaming is a rename that can be made. With any Doubts, it may be incomplete.
type Renaming struct {
	Edits  []Edit // in order, and not overlapping
	Doubts []names.Doubt
	Key    string // the old name, if it is a map key's

	inTemplates bool // a template file could use the name
}

// ErrNoName says that there is nothing to rename at an offset.
var ErrNoName = errors.New("there is no variable, function, module, type or key here")

// PrepareRename returns the name at an offset, or says why it cannot be renamed.
func (n *Navigator) PrepareRename(ctx context.Context, file *ir.File, offset int32) (names.Place, error) {
	_, place, err := n.renamable(ctx, file, offset)
	return place, err
}

func (n *Navigator) renamable(ctx context.Context, file *ir.File, offset int32) (symbol, names.Place, error) {
	s, place := n.at(file, offset)
	switch {
	case s == nil:
		return nil, place, ErrNoName
	case n.project.File(file.Path) != file:
		return nil, place, errors.New("this file is not part of the project")
	}
	return s, place, s.checkRenamable(ctx)
}

// Rename returns the edits that rename the name at an offset. An error that has a place is a *Refusal.
func (n *Navigator) Rename(ctx context.Context, file *ir.File, offset int32, to string) (*Renaming, error) {
	s, place, err := n.renamable(ctx, file, offset)
	if err != nil {
		return nil, err
	}
	if to == place.Text() {
		return &Renaming{}, nil
	}
	r, err := s.rename(ctx, to)
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(r.Edits, func(a, b Edit) int { return a.Compare(b.Place) })
	r.Edits = slices.Compact(r.Edits)
	if _, isLocal := s.(*variable); !isLocal {
		r.Doubts = append(r.Doubts, n.brokenMentions(place.Text())...)
	}
	if _, isKey := s.(*mapKey); isKey {
		r.Key = place.Text()
	}
	if r.inTemplates {
		r.Doubts = append(r.Doubts, n.templateMentions(place.Text())...)
	}
	return r, nil
}

// brokenMentions finds the files that have a name and do not parse, so that uses may be missed.
func (n *Navigator) brokenMentions(name string) []names.Doubt {
	var doubts []names.Doubt
	for _, file := range n.project.Files() {
		for _, problem := range file.Problems {
			if !problem.Warning && len(names.Words(names.Whole(file), name)) > 0 {
				doubts = append(doubts, names.In(file, problem.Span).Because("a file that mentions the name has a fault: "+problem.Message))
				break
			}
		}
	}
	return doubts
}

// Refusal is why a rename cannot be made.
type Refusal struct{ names.Doubt }

func (r *Refusal) Error() string { return r.Reason }

func refuse(at names.Place, format string, args ...any) error {
	return &Refusal{at.Because(fmt.Sprintf(format, args...))}
}

func replacing(uses []Use, to string) *Renaming {
	r := &Renaming{}
	for _, use := range uses {
		r.Edits = append(r.Edits, Edit{use.Place, to})
	}
	return r
}

func (r *Renaming) doubt(at names.Place, reason string) {
	r.Doubts = append(r.Doubts, at.Because(reason))
}

// Apply returns a text with edits made, which must be in order.
func Apply(text string, edits []Edit) string {
	var out strings.Builder
	done := int32(0)
	for _, edit := range edits {
		out.WriteString(text[done:edit.Span.Start])
		out.WriteString(edit.New)
		done = edit.Span.End
	}
	return out.String() + text[done:]
}

var (
	identifier = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[\p{Ll}\p{Lo}_][\p{L}\p{Mn}0-9_]*[?!]?$`) })
	aliasName  = regexp.MustCompile(`^[A-Z][A-Za-z0-9_]*$`)

	reservedWords = strings.Fields("true false nil when and or not in fn do end catch rescue after else")
)

// checkIdentifier says why a name cannot be that of a variable, a function or a type.
func checkIdentifier(name, what string) error {
	switch {
	case !identifier().MatchString(name):
		return fmt.Errorf("%q is not a valid name for a %s", name, what)
	case slices.Contains(reservedWords, name), name == "_", isCompilersName(name):
		return fmt.Errorf("%q is reserved in Elixir", name)
	}
	return nil
}

func isCompilersName(name string) bool {
	return strings.HasPrefix(name, "__") && strings.HasSuffix(name, "__")
}
