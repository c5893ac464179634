package grammar

import (
	"cmp"
	"fmt"
	"slices"
	"sort"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"
)

const (
	// hole stands for what is missing. It becomes a KindError.
	hole = "__hole__"
	// maxFaults bounds the errors of one text. Past it, broken statements are dropped in silence.
	maxFaults = 50
	// maxRepairDepth bounds how far repair looks for the smallest broken statement.
	maxRepairDepth = 24
	// A statement of so many bytes is most likely the module around the fault, so it is taken apart
	// without being tried whole.
	longStatement = 4000
)

// patch replaces a span, which may be empty.
type patch struct {
	Span
	text string
}

// repairer mends a text that does not parse. Tree-sitter's own recovery often turns a whole module
// into one error, so we find the smallest broken statements by their indentation, and complete or
// drop each.
type repairer struct {
	outline
	source   string          // without the stand-ins of text, for messages
	sound    map[string]bool // the texts of statements that are known to parse
	patches  []patch         // in order
	faults   []SyntaxError
	trusted  int32 // what follows may be the text of an unclosed string, and gets no report
	deadline time.Time
	late     bool
}

// repair returns the tree of the mended text with the offsets of the original, and as it was parsed.
// The latter is nil if time runs out. old is a parse of a like text, which only saves work.
func repair(s *scanner, old *Tree, deadline time.Time) (Tree, *Tree) {
	r := &repairer{outline: newOutline(s.masked(), s.tokens), source: s.text, sound: old.soundStatements(), trusted: MaxSize, deadline: deadline}
	for _, literal := range s.unclosed {
		r.patches = append(r.patches, patch{literal, hole})
		r.report(Span{literal.Start, literal.Start + 1}, "this string is never closed")
		if opening := r.text[literal.Start:lineEnd(r.text, int(literal.Start))]; strings.Contains(opening, `"""`) || strings.Contains(opening, "'''") {
			r.trusted = min(r.trusted, literal.Start)
		}
	}
	r.statements(r.lines, 0)
	whole := spanOf(0, len(r.text))
	mended := r.patched(whole, r.patches)
	raw, _ := old.reparse(mended, deadline)
	if raw == nil {
		raw = parseRaw(mended, MaxDepth, deadline)
	}
	if raw == nil || r.late {
		return Tree{}, nil
	}
	if len(r.faults) == 0 && raw.Root().Broken {
		r.reportUnexpected(originalOffset(r.patches, firstError(raw)), whole)
	}
	tree := withOriginalOffsets(raw, r.patches)
	slices.SortStableFunc(r.faults, func(a, b SyntaxError) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	tree.Errors = r.faults
	return tree, raw
}

// soundStatements returns the texts of the faultless statements, but for those inside a short one.
func (t *Tree) soundStatements() map[string]bool {
	sound := map[string]bool{}
	var visit func(parent *Node, depth int)
	visit = func(parent *Node, depth int) {
		children := t.Children(parent)
		for i := range children {
			n := &children[i]
			if !n.Broken && n.count > 0 && (parent.Kind == KindDo || parent.Kind == KindSource) {
				sound[t.Source(n)] = true
			}
			if (n.Broken || n.End-n.Start >= longStatement) && depth < maxRepairDepth {
				visit(n, depth+1)
			}
		}
	}
	if len(t.TooDeep) == 0 {
		visit(t.Root(), 0)
	}
	return sound
}

func (r *repairer) statements(lines []line, depth int) {
	for len(lines) > 0 && !r.late {
		n := r.statementLength(lines)
		if span := r.span(lines[:n]); !r.sound[r.text[span.Start:span.End]] {
			// Indentation may mislead, so a statement runs on if that makes it whole.
			if longer := r.balancedLength(lines, n); longer > n && r.parses(r.span(lines[:longer])) {
				n = longer
			} else {
				r.statement(lines[:n], depth)
			}
		}
		lines = lines[n:]
	}
}

func (r *repairer) statement(lines []line, depth int) {
	span := r.span(lines)
	if len(r.faults) >= maxFaults && !r.parses(span) {
		r.apply(patch{span, hole})
		return
	}
	var bodies [][]line
	if depth < maxRepairDepth {
		bodies = r.bodies(lines)
	}
	if span.End-span.Start < longStatement && r.parses(span) {
		return
	}
	for _, body := range bodies {
		r.statements(body, depth+1)
	}
	at, broken := r.check(span, r.skeleton(lines, bodies))
	if !broken {
		return
	}
	if r.dropInvisible(lines, bodies) {
		return
	}
	from, to := r.patchesIn(span)
	// What is cut off inside a statement leaves the statement unfinished too: that is one fault.
	explained := from < to && (r.patches[to-1].End == span.End || span.End == r.tokens[len(r.tokens)-1].End)
	for _, fix := range r.fixes(lines, bodies) {
		if _, broken := r.check(span, withPatch(r.skeleton(lines, bodies), fix.patch)); !broken {
			r.apply(fix.patch)
			if fix.fault.Message == "" {
				r.reportUnexpected(at, span)
			} else if !explained {
				r.report(fix.fault.Span, fix.fault.Message)
			}
			return
		}
	}
	if !explained {
		r.reportUnexpected(at, span)
	}
	r.apply(patch{span, hole})
}

// dropInvisible drops a statement that has a character which the eye cannot see, outside its strings.
func (r *repairer) dropInvisible(lines []line, bodies [][]line) bool {
	for _, token := range r.tokens[lines[0].first : lines[len(lines)-1].last+1] {
		text := r.text[token.Start:token.End]
		at := strings.IndexFunc(text, isInvisible)
		if at < 0 || strings.IndexByte(`"'~?`, text[0]) >= 0 {
			continue
		}
		if slices.ContainsFunc(bodies, func(body []line) bool { s := r.span(body); return s.Start <= token.Start && token.End <= s.End }) {
			continue // it was reported there
		}
		c, size := utf8.DecodeRuneInString(text[at:])
		at += int(token.Start)
		r.report(spanOf(at, at+size), fmt.Sprintf("there is an invisible character here, %U", c))
		r.apply(patch{r.span(lines), hole})
		return true
	}
	return false
}

func isInvisible(c rune) bool {
	return unicode.IsControl(c) || unicode.IsSpace(c) || unicode.Is(unicode.Cf, c)
}

// skeleton returns the patches of a statement. The body of a module, which is mended already, is
// left out to save parsing it again.
func (r *repairer) skeleton(lines []line, bodies [][]line) []patch {
	from, to := r.patchesIn(r.span(lines))
	patches := slices.Clone(r.patches[from:to])
	if r.token(lines[0].first) == "defmodule" && len(bodies) == 1 {
		return withPatch(patches, patch{r.span(bodies[0]), hole})
	}
	return patches
}

// fix is one way to mend a statement, and what was wrong if it works.
type fix struct {
	patch
	fault SyntaxError
}

// fixes lists the likely ways to mend a statement, those that keep the most first.
func (r *repairer) fixes(lines []line, bodies [][]line) []fix {
	span, head, last := r.span(lines), lines[0], lines[len(lines)-1]
	end := Span{span.End, span.End}
	var fixes []fix

	closers := ""
	fault := SyntaxError{r.tokens[last.last], fmt.Sprintf("something is missing after %s", r.quoteToken(last.last))}
	for _, opener := range r.unclosed(lines, bodies) {
		token := r.token(opener)
		closers = "\n" + closerOf(token) + closers
		fault = SyntaxError{r.tokens[opener], fmt.Sprintf("this `%s` has no matching `%s`", token, closerOf(token))}
	}
	if closers != "" {
		fixes = append(fixes, fix{patch{end, closers}, fault})
	}
	if token := r.token(last.last); !isCloser(token) {
		fixes = append(fixes, fix{patch{end, " " + hole + closers}, fault})
		if strings.HasPrefix(closers, "\nend") {
			fixes = append(fixes, fix{patch{end, " -> " + hole + closers}, fault})
		}
	} else {
		stray := r.tokens[last.last]
		if len(lines) > 1 && !r.opensBody(head) && token == "end" {
			at := r.tokens[head.last]
			fixes = append(fixes, fix{patch{Span{at.End, at.End}, " do"}, SyntaxError{at, "`do` is missing after this"}})
		}
		fixes = append(fixes, fix{patch{stray, ";" + hole}, SyntaxError{stray, fmt.Sprintf("this `%s` has nothing to close", token)}})
	}
	if len(bodies) > 0 && r.token(bodies[0][0].first-1) == "do" {
		fixes = append(fixes, fix{patch: patch{Span{span.Start, r.tokens[bodies[0][0].first-1].Start}, hole + " "}})
	}
	if r.holdsArrow(head) {
		fixes = append(fixes, fix{patch: patch{span, hole + " -> " + hole}})
	}
	return fixes
}

// holdsArrow reports whether a line looks like a clause, which only a clause can replace.
func (r *repairer) holdsArrow(l line) bool {
	for i := l.first; i <= l.last && r.token(i) != "fn"; i++ {
		if r.token(i) == "->" {
			return true
		}
	}
	return false
}

func (r *repairer) parses(span Span) bool {
	from, to := r.patchesIn(span)
	_, broken := r.check(span, r.patches[from:to])
	return !broken
}

// check parses a statement or a clause on its own, and returns the offset of its first error.
func (r *repairer) check(span Span, patches []patch) (at int32, broken bool) {
	statement := r.patched(span, patches)
	at, broken = r.checkInBlock(blockOpener, statement)
	// First in a block, some statements, such as `(a) when b`, are taken for the head of a clause.
	if broken {
		_, broken = r.checkInBlock(blockOpener+hole+";", statement)
	}
	if !broken {
		return 0, false
	}
	return originalOffset(patches, span.Start+at), true
}

func (r *repairer) checkInBlock(opener, statement string) (at int32, broken bool) {
	raw := parseRaw(opener+statement+blockCloser, MaxDepth, r.deadline)
	if raw == nil {
		r.late = true
		return 0, false
	}
	if !raw.Root().Broken {
		return 0, false
	}
	return max(0, firstError(raw)-int32(len(opener))), true
}

// firstError returns where the innermost of the first errors starts.
func firstError(t *Tree) int32 {
	n := t.Root()
	for {
		children := t.Children(n)
		i := slices.IndexFunc(children, func(child Node) bool { return child.Broken })
		if i < 0 {
			if n.Kind == KindError && len(children) > 1 {
				return children[len(children)-1].End
			}
			return n.Start
		}
		n = &children[i]
	}
}

func (r *repairer) report(span Span, message string) {
	if len(r.faults) < maxFaults && span.Start <= r.trusted {
		r.faults = append(r.faults, SyntaxError{span, message})
	}
}

// reportUnexpected blames the first token at or after an offset, within a statement.
func (r *repairer) reportUnexpected(at int32, statement Span) {
	i := sort.Search(len(r.tokens), func(i int) bool { return r.tokens[i].End > min(at, statement.End-1) })
	if i == len(r.tokens) {
		r.report(Span{statement.End, statement.End}, "the file ends too soon")
		return
	}
	token := r.tokens[i]
	token.End = min(token.End, int32(lineEnd(r.text, int(token.Start))))
	r.report(token, "syntax error at "+quote(r.source[token.Start:token.End]))
}

func (r *repairer) quoteToken(i int) string {
	if r.token(i) == "name" {
		return quote("name")
	}
	return quote(r.source[r.tokens[i].Start:r.tokens[i].End])
}

// quote shows a token in a message, unless it is long or would not stay plain text.
func quote(token string) string {
	unsafe := func(c rune) bool { return c != ' ' && isInvisible(c) || c == '`' || c == utf8.RuneError }
	if token == "name" || len(token) > 30 || strings.ContainsFunc(token, unsafe) {
		return "this place"
	}
	return "`" + token + "`"
}
