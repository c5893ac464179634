package grammar

import "fmt"

// maxTypeNesting bounds the depth of a written type, and so the stack of all that walk one.
const maxTypeNesting = 200

// ParseAnnotation parses the annotation at span in text, which starts at its `$`. Comment says that
// it is written as `# $`. A type declaration that does not parse keeps as much of its name and
// parameters as was read, so that its uses need not be faults too.
func ParseAnnotation(text string, span Span, comment bool) Annotation {
	end := min(max(int(span.End), 0), len(text))
	lexer := typeLexer{text: text[:end], pos: min(max(int(span.Start), 0), end), inComment: comment}
	lexer.skipLinePrefix()
	p := newTypeParser(lexer)
	a := Annotation{Span: span, Comment: comment}
	if p.atDeclaration() {
		p.declarationHead(&a)
	}
	a.Type, a.Err = p.whole()
	return a
}

// ParseType parses one type, or a signature, which may end in a `when`.
func ParseType(text string) (*TypeExpr, *SyntaxError) {
	return newTypeParser(typeLexer{text: text}).whole()
}

// typeParser keeps its first fault and then sees only the end of the text, so that its rules need
// no error paths.
type typeParser struct {
	lexer   typeLexer
	token   typeToken
	lastEnd int32 // of the token before
	depth   int
	err     *SyntaxError
}

func newTypeParser(lexer typeLexer) *typeParser {
	p := &typeParser{lexer: lexer}
	p.token.span.End = int32(lexer.pos)
	p.advance()
	return p
}

func (p *typeParser) whole() (*TypeExpr, *SyntaxError) {
	t := p.sequence(false)
	if p.token.kind != typeTokenEnd {
		p.unexpected("the end of the type")
	}
	if p.err != nil {
		return nil, p.err
	}
	return t, nil
}

// atDeclaration tells `type name` from a signature whose first variable is called `type`.
func (p *typeParser) atDeclaration() bool {
	if p.token.kind != typeTokenName || p.token.text != "type" && p.token.text != "typep" {
		return false
	}
	lookahead := p.lexer
	next := lookahead.next()
	return next.kind != typeTokenSymbol || next.text == "="
}

func (p *typeParser) declarationHead(a *Annotation) {
	a.Private = p.advance().text == "typep"
	if p.token.kind != typeTokenName {
		p.unexpected("the type's name, in lower case")
		return
	}
	name := p.advance()
	a.TypeName, a.NameSpan = name.text, name.span
	if p.at("(") {
		p.bracketed(")", func() {
			if p.token.kind != typeTokenName {
				p.unexpected("a parameter's name")
				return
			}
			param := p.advance()
			a.Params = append(a.Params, &TypeExpr{Form: FormVar, Span: param.span, Text: param.text})
		})
	}
	if p.at("::") {
		p.fail(p.token.span, "write `=` instead of `::` to declare a type")
	}
	if !p.accept("=") {
		p.unexpected("`=`")
	}
}

func (p *typeParser) advance() typeToken {
	taken := p.token
	if p.err != nil {
		return taken
	}
	p.lastEnd = taken.span.End
	p.token = p.lexer.next()
	if p.token.kind == typeTokenFault {
		p.fail(p.token.span, "%s", p.token.text)
	}
	return taken
}

func (p *typeParser) at(symbol string) bool {
	return p.token.kind == typeTokenSymbol && p.token.text == symbol
}

func (p *typeParser) accept(symbol string) bool {
	if !p.at(symbol) {
		return false
	}
	p.advance()
	return true
}

// bracketed reads from the opening bracket at hand to its closer, with entries between commas.
func (p *typeParser) bracketed(closer string, entry func()) {
	opener := p.advance()
	for !p.at(closer) && p.token.kind != typeTokenEnd {
		entry()
		if !p.accept(",") {
			break
		}
	}
	p.close(opener, closer)
}

func (p *typeParser) close(opener typeToken, closer string) {
	switch {
	case p.accept(closer):
	case p.token.kind == typeTokenEnd:
		p.fail(opener.span, "this `%s` has no closing `%s`", opener.text, closer)
	default:
		p.unexpected("`,` or `" + closer + "`")
	}
}

// descend enters one level of nesting. The caller restores p.depth.
func (p *typeParser) descend() {
	if p.depth++; p.depth > maxTypeNesting {
		p.fail(p.token.span, "this type is nested more than %d deep; name its parts with `$ type`", maxTypeNesting)
	}
}

// from ends a node that began at start.
func (p *typeParser) from(start int32, t TypeExpr) *TypeExpr {
	t.Span = Span{start, max(start, p.lastEnd)}
	return &t
}

func (p *typeParser) fail(span Span, format string, args ...any) {
	if p.err == nil {
		p.err = &SyntaxError{Span: span, Message: fmt.Sprintf(format, args...)}
	}
	p.token = typeToken{kind: typeTokenEnd, span: span}
}

// typeSymbolAdvice is for the habits that people bring from `@spec`.
var typeSymbolAdvice = map[string]string{
	"|":    "write `or` instead of `|` for a union",
	"::":   "`::` is not part of the dialect; write a signature as `a, b -> result`, with no names",
	"<<":   "a binary pattern is not a type; write `binary()` or `bitstring()`",
	"when": "put brackets around the type that this `when` belongs to",
}

func (p *typeParser) unexpected(wanted string) {
	span := p.token.span
	if p.token.kind == typeTokenEnd {
		p.fail(Span{max(p.lastEnd-1, 0), p.lastEnd}, "expected %s, but the annotation ends here", wanted)
		return
	}
	if advice, ok := typeSymbolAdvice[p.token.text]; ok && p.token.kind == typeTokenSymbol && !p.misplacedWhen(wanted) {
		p.fail(span, "%s", advice)
		return
	}
	p.fail(span, "expected %s, found `%s`", wanted, p.lexer.text[span.Start:span.End])
}

// misplacedWhen reports a `when` that no type comes before, which brackets would not mend.
func (p *typeParser) misplacedWhen(wanted string) bool { return p.at("when") && wanted == wantedType }
