package infer

import (
	"fmt"
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// The messages files word every finding of inference.

// maxShown bounds a type in a message, in characters.
const maxShown = 160

func short(module string) string {
	if name, ok := strings.CutPrefix(module, "Elixir."); ok {
		return name
	}
	return ":" + module
}

func (c *Checker) style() typesys.Style {
	return typesys.Style{Brief: true, Home: short(c.Func.Module.Name)}
}

func (c *Checker) show(t *typesys.Type) string {
	if c.strict {
		t = c.solver.Replace(t, keepWritable)
	} else {
		t = c.solver.Erase(t)
	}
	text := []rune(typesys.Format(t, c.style()))
	// What is left out for brevity may be all that is known, and so the very reason for the finding.
	if shown := string(text); (shown == "dynamic()" || strings.HasPrefix(shown, "dynamic() or")) && !IsUnknown(t) {
		text = []rune(t.String())
	}
	if len(text) > maxShown {
		return string(text[:maxShown]) + "…"
	}
	return string(text)
}

func (c *Checker) showAll(types []*typesys.Type) string {
	shown := make([]string, len(types))
	for i, t := range types {
		shown[i] = c.show(t)
	}
	return strings.Join(shown, ", ")
}

// nameOf spells a variable, or a chain of selections from one.
func (c *Checker) nameOf(e ir.Expr) string {
	switch e := e.(type) {
	case *ir.Var:
		return c.Func.Slots[e.Slot]
	case *ir.Select:
		if subject := c.nameOf(e.Subject); subject != "" {
			return subject + "." + strings.TrimPrefix(c.keyOf(e).String(), ":")
		}
	}
	return ""
}

// about starts a finding on a value: what it is, and where its map was built.
func (c *Checker) about(e ir.Expr, value *typesys.Type) Finding {
	f := Finding{Hinted: value.HintMark() != nil}
	f.guessed = f.Hinted && value.IsGuessed()
	name := c.nameOf(e)
	if name == "" {
		name = "it"
	}
	f.Notes = []string{name + " is " + c.show(value)}
	c.solver.EachMap(value, func(m typesys.MapView) {
		if f.Built == nil {
			f.Built = m.Origin
		}
	})
	return f
}

func (s *site) name() string {
	switch {
	case s.call == nil:
		return "this function"
	case s.call.Brackets:
		return "`[]`"
	case s.callee.Module == kernel && !isWord(s.call.Name):
		return "`" + s.call.Name + "`"
	case s.call.Module == "":
		return fmt.Sprintf("%s/%d", s.call.Name, len(s.args))
	}
	return fmt.Sprintf("%s.%s/%d", short(s.call.Module), s.call.Name, len(s.args))
}

func isWord(name string) bool {
	return name[0] == '_' || name[0] >= 'a' && name[0] <= 'z' || name[0] >= 0x80
}

// excess returns the part of a value that is at fault: under a signature, the rest may be fine.
func (c *Checker) excess(value, allowed *typesys.Type) *typesys.Type {
	if outside := typesys.Diff(value.Lower(), allowed.Upper()); c.strict && value.IsGradual() && !c.solver.IsEmpty(outside) {
		return outside
	}
	if outside := typesys.Diff(value, allowed.Upper()); c.strict && outside.Size() <= value.Size() && !c.solver.IsEmpty(outside) {
		return outside
	}
	return value
}

var containerNames = map[*typesys.Type]string{
	accessibles: "a map, a keyword list or nil", containers: "a map or a keyword list", mapOrNil: "a map or nil", anyMap: "a map",
}

// unmet words a value that does not meet what subject wants of it.
func (c *Checker) unmet(subject string, value *typesys.Type, want Want) Finding {
	if want.Kind == wantColumn {
		return c.unmetColumn(subject, value, want.Key)
	}
	f := c.about(nil, value)
	refusing := c.structNames(c.refusing(value, want))
	f.doubtful = !c.strict && c.distrusts(value)
	switch {
	case want.Kind == wantAccess && len(refusing) > 0:
		f.Message = fmt.Sprintf("%s needs Access, which the struct %s does not implement; select its fields with a dot", subject, short(refusing[0]))
	case want.Kind == wantAccess && want.Type.Kinds()&anyList.Kinds() == 0 && value.Kinds()&anyList.Kinds() != 0:
		f.Message = subject + " gets a list, which takes only atoms as keys; use Enum.at/2 for an index, or List.keyfind/3"
	case want.Kind == wantAccess && value.Within(want.Type):
		f.Message = fmt.Sprintf("%s needs a map or a keyword list, and may get another list", subject)
	case want.Kind == wantAccess:
		f.Message = fmt.Sprintf("%s needs %s, and %s %s", subject, containerNames[want.Type], c.gets(value, want.Type), c.show(c.excess(value, want.Type)))
		f.doubtful = f.doubtful || !c.strict && f.Hinted && value.Kinds() == typesys.KindAtom
	case want.Kind == wantProtocol && len(refusing) > 0:
		f.Message = fmt.Sprintf("%s needs %s, which the struct %s does not implement", subject, short(want.Protocol), short(refusing[0]))
	case want.Protocol == stringChars && c.mayMeet(value, want):
		f.Message = fmt.Sprintf("%s needs String.Chars, which not all of %s implements; use inspect/1", subject, c.show(value))
	case want.Protocol == stringChars:
		f.Message = fmt.Sprintf("%s needs String.Chars, which %s does not implement; use inspect/1", subject, c.show(value))
	case want.Protocol == collectable:
		f.Message = fmt.Sprintf("%s needs a collectable, and %s %s", subject, c.gets(value, want.Type), c.show(c.excess(value, want.Type)))
	case want.Kind == wantProtocol:
		f.Message = fmt.Sprintf("%s needs an enumerable, and %s %s", subject, c.gets(value, want.Type), c.show(c.excess(value, want.Type)))
	case want.Kind == wantType:
		if path, holder, key := c.lackingInside(want.Type, value, maxLackingDepth); holder != nil {
			if path != "" {
				subject += ", at " + path + " of this argument,"
			}
			inner := c.unmet(subject, holder, Want{Kind: wantKey, Key: key})
			inner.Notes = append(f.Notes, "it must be "+c.show(typesys.Inter(want.Type, anyMap)))
			return inner
		}
		f.Message = fmt.Sprintf("%s needs %s, and %s %s", subject, c.showWanted(want.Type, value), c.gets(value, want.Type), c.show(c.excess(value, want.Type)))
		f.doubtful = c.doubtsType(value, want.Type)
		if c.excess(value, want.Type) == value {
			f.Notes = nil
		}
		if mismatch := c.keyMismatch(value, want.Type); mismatch != "" {
			f.Message += ": " + mismatch
		}
	case value.Kinds()&typesys.KindMap == 0:
		f.Message = fmt.Sprintf("%s needs a map with the key %s, and gets %s", subject, want.Key, c.show(value))
	default:
		f.Message = fmt.Sprintf("%s needs the key %s, which %s %s", subject, want.Key, c.holderName(value), c.lacks(value, want.Key))
		f.Fix.Suggestion = c.nearestKey(value, want.Key).Suggestion
		f.doubtful = c.doubtsKey(value, f)
		if len(c.structNames(value)) > 0 {
			c.noteLacked(&f, value, want.Key)
		}
	}
	if want.Lazy {
		f.Unsure, f.Notes = true, append(f.Notes, "it fails when the stream is run")
	}
	return f
}

// showWanted names only the arity of a function, if that is what is wrong with value.
func (c *Checker) showWanted(wanted, value *typesys.Type) string {
	for arity := 0; wanted.Kinds() == typesys.KindFunction && arity <= maxNamedArity; arity++ {
		if all := typesys.FunctionOfArity(arity); c.solver.Subtype(wanted.Upper(), all) && !c.solver.Overlaps(value, all) {
			return fmt.Sprintf("a function of arity %d", arity)
		}
	}
	return c.show(wanted)
}

const maxNamedArity = 4

func (c *Checker) gets(value, allowed *typesys.Type) string {
	if c.solver.Overlaps(value, allowed) {
		return "may get"
	}
	return "gets"
}

// requiredAndLacking finds a key that every map in wanted has, and no map in value.
func (c *Checker) requiredAndLacking(wanted, value *typesys.Type) (key typesys.Key, found bool) {
	if value.Kinds() != typesys.KindMap || len(c.structNames(wanted)) > 0 {
		return key, false
	}
	for _, key := range c.keysOf(wanted) {
		if key != structKey && !mayBeAbsent(c.solver.Field(wanted, key)) && present(c.field(value, key)).IsNone() {
			return key, true
		}
	}
	return key, false
}

func (c *Checker) badArgument(s *site, i int, want Want) Finding {
	f := c.unmet(s.name(), s.args[i], want)
	c.renameNote(&f, s.expr(i))
	return f
}

func (c *Checker) renameNote(f *Finding, e ir.Expr) {
	if name := c.nameOf(e); name != "" && len(f.Notes) > 0 {
		if rest, ok := strings.CutPrefix(f.Notes[0], "it is "); ok {
			f.Notes[0] = name + " is " + rest
		}
	}
}

func (c *Checker) needNotMet(s *site, i int, unmet *unmetNeed) Finding {
	subject, path := s.name(), ""
	for v := unmet.need.Of; v.Name() == ""; {
		parent, key := v.FieldOf()
		if parent == nil {
			path = " deep"
			break
		}
		v, path = parent, "."+strings.TrimPrefix(key.String(), ":")+path
	}
	if strings.HasPrefix(path, " ") {
		subject += ", inside this argument,"
	} else if path != "" {
		subject += ", at " + path + " of this argument,"
	}
	f := c.unmet(subject, unmet.value, unmet.need.Want)
	if path == "" {
		c.renameNote(&f, s.expr(i))
	} else {
		whole := c.about(s.expr(i), s.args[i])
		f.Notes = whole.Notes
		if f.Built == nil {
			f.Built = whole.Built
		}
	}
	f.Via = &unmet.ref
	return f
}

func (c *Checker) badCombination(s *site) Finding {
	message := fmt.Sprintf("no clause of %s takes (%s)", s.name(), c.showAll(s.args))
	if c.strict {
		message = fmt.Sprintf("%s does not take every combination of (%s)", s.name(), c.showAll(s.args))
	}
	return Finding{Message: message, Hinted: anyHinted(s.args), doubtful: !c.strict && anyHinted(s.args)}
}

func (c *Checker) noInstance(s *site, arrows []typesys.Arrow) Finding {
	return Finding{
		Message: fmt.Sprintf("no choice of its variables lets %s take (%s)", s.name(), c.showAll(s.args)),
		Notes:   []string{"its signature is " + typesys.FormatSignature(arrows, c.style())},
	}
}

func (c *Checker) refusesItems(s *site, fun *typesys.Type, domain, items []*typesys.Type) Finding {
	subject := "this function, called by " + s.name() + ","
	for i, item := range items {
		if !c.solver.Overlaps(item, domain[i]) {
			return c.unmet(subject, item, Want{Type: domain[i]})
		}
	}
	return c.mayNotAccept(fun, items)
}

func (c *Checker) badPath(s *site, step pathStep, holder *typesys.Type, want Want) Finding {
	f := c.unmet(fmt.Sprintf("%s, at the key %s,", s.name(), c.show(step.keys)), holder, want)
	c.renameNote(&f, step.holder)
	return f
}

func (c *Checker) badSegment(segment ir.Segment, value *typesys.Type, want Want) Finding {
	if segment.Kind == ir.SegmentInterpolated {
		return c.unmet("interpolation", value, want)
	}
	return c.unmet("this segment", value, want)
}

func (c *Checker) notBoolean(e *ir.Logic, left *typesys.Type) Finding {
	operator, lenient := "`and`", "`&&`"
	if e.Or {
		operator, lenient = "`or`", "`||`"
	}
	f := c.unmet(operator, left, Want{Type: boolean})
	f.Notes = append(f.Notes, lenient+" takes any value")
	return f
}

func (c *Checker) notCallable(fun *typesys.Type, arity int) Finding {
	f, wanted := c.about(nil, fun), typesys.FunctionOfArity(arity)
	f.Message, f.Notes = fmt.Sprintf("this call needs a function of arity %d, and %s %s", arity, c.gets(fun, wanted), c.show(c.excess(fun, wanted))), nil
	return f
}

func (c *Checker) mayNotAccept(fun *typesys.Type, args []*typesys.Type) Finding {
	return Finding{Message: "this function may not take " + c.showAll(args), Notes: []string{"it is " + c.show(fun)}}
}

func (c *Checker) failsInside(args []*typesys.Type, inner Finding) Finding {
	return Finding{Message: fmt.Sprintf("this function cannot take %s: %s", c.showAll(args), inner.Message), Hinted: anyHinted(args)}
}

func (c *Checker) badLambda(declared, arrow typesys.Arrow, result *typesys.Type) Finding {
	f := Finding{Message: fmt.Sprintf("this function must give %s, and gives %s", c.show(arrow.Result), c.show(result))}
	if len(declared.Vars) > 0 {
		f.Notes = []string{c.mustBePolymorphic(declared)}
	}
	return f
}

func (c *Checker) mustBePolymorphic(arrow typesys.Arrow) string {
	return "the function must work at every type here: " + typesys.FormatSignature([]typesys.Arrow{arrow}, c.style())
}

func (c *Checker) badReturn(value, expected *typesys.Type) Finding {
	f := c.about(nil, value)
	f.Message = fmt.Sprintf("the signature promises %s, and this may be %s", c.show(expected), c.show(c.excess(value, expected)))
	if !c.solver.Overlaps(value, expected) {
		f.Message = fmt.Sprintf("the signature promises %s, and this is %s", c.show(expected), c.show(value))
	}
	f.Notes, f.Built = nil, nil
	if mismatch := c.keyMismatch(value, expected); mismatch != "" {
		f.Message += ": " + mismatch
	}
	return f
}

func (c *Checker) undefined(s *site) Finding {
	f := Finding{Message: s.name() + " is not defined"}
	module := c.world.Project.ModuleFrom(c.Func.Module, s.callee.Module)
	if module == nil {
		return f
	}
	var names []string
	for _, fn := range module.Funcs {
		switch {
		case fn.Hidden():
		case fn.Private && module != c.Func.Module:
			if fn.Name == s.call.Name && fn.Arity == len(s.args) {
				f.Message = s.name() + " is private"
				return f
			}
		case fn.Name == s.call.Name:
			f.Fix.Suggestion = fmt.Sprintf("did you mean %s/%d?", fn.Name, fn.Arity)
			return f
		case fn.Arity == len(s.args):
			names = append(names, fn.Name)
		}
	}
	if i := nearest(s.call.Name, names); i >= 0 {
		f.Fix.Suggestion = fmt.Sprintf("did you mean %s/%d?", names[i], len(s.args))
	}
	return f
}
