package navigate

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
)

// module is a module's name, which may also begin the names of others.
type module struct {
	*Navigator
	name     string
	declared *ir.Module // nil if it is not in sight
	under    segment    // the cursor
}

func (n *Navigator) moduleAt(file *ir.File, offset int32) (symbol, names.Place) {
	for _, s := range n.syntaxNamesOf(file).segments {
		if s.Holds(offset) {
			return &module{n, s.module, n.project.ModuleFrom(&ir.Module{File: file}, s.module), s}, s.Place
		}
	}
	return nil, names.Place{}
}

func (m *module) definitions(context.Context) ([]names.Place, error) {
	declared := m.declared
	if declared == nil {
		declared = m.project.ModuleFrom(&ir.Module{File: m.under.File}, m.under.whole)
	}
	if declared == nil {
		return nil, nil
	}
	return []names.Place{names.In(declared.File, declared.NameSpan)}, nil
}

// eachSegment visits the segments of the files that may name the module.
func (m *module) eachSegment(ctx context.Context, files []*ir.File, visit func(segment)) error {
	for _, file := range files {
		if err := ctx.Err(); err != nil {
			return err
		}
		if file == m.under.File || len(names.Words(names.Whole(file), names.LastSegment(m.name))) > 0 {
			for _, s := range m.syntaxNamesOf(file).segments {
				visit(s)
			}
		}
	}
	return nil
}

// isMeantBy tells the module from another of its name in a script.
func (m *module) isMeantBy(s segment) bool {
	if s.module != m.name {
		return false
	}
	seen := m.project.ModuleFrom(&ir.Module{File: s.File}, m.name)
	return seen == m.declared || seen == nil
}

func (m *module) uses(ctx context.Context, files []*ir.File) ([]Use, error) {
	var uses []Use
	err := m.eachSegment(ctx, files, func(s segment) {
		if m.isMeantBy(s) && (s.whole == m.name || m.under.whole != m.name) {
			defines := s.declares && s.whole == m.name
			uses = append(uses, Use{Place: s.Place, Defines: defines, Writes: defines})
		}
	})
	return uses, err
}

func (m *module) checkRenamable(context.Context) error {
	switch {
	case !names.Owns(m.project, m.declared):
		return fmt.Errorf("%s is not a module that is defined once in the project", names.Short(m.name))
	case m.under.Text() != names.LastSegment(m.name):
		return fmt.Errorf("%s is an alias; rename %s where it is written out", m.under.Text(), names.Short(m.name))
	}
	return nil
}

// rename changes the last segment of the name. The modules under it move along, as nested ones must.
func (m *module) rename(ctx context.Context, to string) (*Renaming, error) {
	old := names.LastSegment(m.name)
	parent := strings.TrimSuffix(m.name, old)
	to = strings.TrimPrefix(to, strings.TrimPrefix(parent, "Elixir."))
	if !aliasName.MatchString(to) || to == "Elixir" {
		return nil, fmt.Errorf("%q cannot replace %s: it must be one segment of a module's name", to, old)
	}
	if to == old {
		return &Renaming{}, nil
	}
	if err := m.checkFree(parent + to); err != nil {
		return nil, err
	}
	r := &Renaming{inTemplates: true}
	var collision error
	err := m.eachSegment(ctx, m.project.Files(), func(s segment) {
		switch {
		case s.Text() != old:
		case !m.isMeantBy(s):
			if strings.HasSuffix(m.name, strings.TrimPrefix(s.module, "Elixir")) && m.project.Module(s.whole) == nil {
				r.doubt(s.Place, "a macro may take this name to mean "+names.Short(m.name))
			}
		case m.isForeign(s):
			collision = refuse(s.Place, "%s is not the project's, and would be renamed too", names.Short(s.whole))
		default:
			r.Edits = append(r.Edits, Edit{s.Place, to})
			if other, taken := m.clash(s, to); taken {
				collision = refuse(other, "%s already means another module here", to)
			}
		}
	})
	if err != nil {
		return nil, err
	}
	for _, file := range m.project.Files() {
		m.doubtText(r, file)
	}
	return r, collision
}

func (m *module) checkFree(renamed string) error {
	for _, file := range m.project.Files() {
		for _, moved := range file.Modules {
			rest, isUnder := strings.CutPrefix(moved.Name+".", m.name+".")
			if name := strings.TrimSuffix(renamed+"."+rest, "."); isUnder && m.project.ModuleFrom(moved, name) != nil {
				return fmt.Errorf("there already is a module %s", names.Short(name))
			}
		}
	}
	return nil
}

func (m *module) isForeign(s segment) bool {
	named := m.project.Module(s.whole)
	return named != nil && !names.Owns(m.project, named)
}

// clash finds a name that begins with to, in a file where the module is known by its last segment.
func (m *module) clash(s segment, to string) (names.Place, bool) {
	if !s.isShort {
		return names.Place{}, false
	}
	segments := m.syntaxNamesOf(s.File).segments
	if i := slices.IndexFunc(segments, func(other segment) bool { return other.isShort && other.Text() == to }); i >= 0 {
		return segments[i].Place, true
	}
	return names.Place{}, false
}

// doubtText finds the name in templates, and in strings and atoms that spell out its atom.
func (m *module) doubtText(r *Renaming, file *ir.File) {
	old := names.LastSegment(m.name)
	if len(names.Words(names.Whole(file), old)) == 0 {
		return
	}
	for _, text := range m.syntaxNamesOf(file).texts {
		found := names.Words(text, m.name)
		if strings.HasPrefix(text.Text(), "~") {
			found = slices.DeleteFunc(names.Words(text, old), func(at names.Place) bool { return !strings.ContainsRune(".{}", rune(at.After())) })
		}
		if len(found) > 0 {
			r.doubt(found[0], old+" is also mentioned in a template, a string or a quoted atom")
		}
	}
}
