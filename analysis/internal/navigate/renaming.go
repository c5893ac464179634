package navigate

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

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
	identifier = regexp.MustCompile(`^[\p{Ll}\p{Lo}_][\p{L}\p{Mn}0-9_]*[?!]?$`)
	aliasName  = regexp.MustCompile(`^[A-Z][A-Za-z0-9_]*$`)

	reservedWords = strings.Fields("true false nil when and or not in fn do end catch rescue after else")
)

// checkIdentifier says why a name cannot be that of a variable, a function or a type.
func checkIdentifier(name, what string) error {
	switch {
	case !identifier.MatchString(name):
		return fmt.Errorf("%q is not a valid name for a %s", name, what)
	case slices.Contains(reservedWords, name), name == "_", isCompilersName(name):
		return fmt.Errorf("%q is reserved in Elixir", name)
	}
	return nil
}

func isCompilersName(name string) bool {
	return strings.HasPrefix(name, "__") && strings.HasSuffix(name, "__")
}
