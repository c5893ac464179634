package grammar

const wantedType = "a type"

// sequence reads the inside of round brackets, or a whole annotation: the two places where the
// parameters of a function need no brackets of their own.
func (p *typeParser) sequence(inBrackets bool) *TypeExpr {
	start := p.token.span.Start
	var items []*TypeExpr
	if !p.at("->") && (!inBrackets || !p.at(")")) {
		items = append(items, p.union())
		for p.accept(",") {
			items = append(items, p.union())
		}
	}
	switch {
	case p.at("->"):
		return p.quantified(p.arrow(start, items))
	case len(items) == 1:
		return p.quantified(items[0])
	case !inBrackets:
		p.unexpected("`->` after the parameters")
	}
	return p.from(start, TypeExpr{Form: FormInvalid, Args: items})
}

// group reads `(t)`, `(a, b -> c)` or `(a, b) -> c`.
func (p *typeParser) group() *TypeExpr {
	opener := p.advance()
	inner := p.sequence(true)
	p.close(opener, ")")
	if inner.Form != FormInvalid {
		inner.Span = Span{opener.span.Start, max(opener.span.Start, p.lastEnd)}
		return inner
	}
	if !p.at("->") {
		p.unexpected("`->` after the parameters (a tuple is written `{a, b}`)")
	}
	return p.arrow(opener.span.Start, inner.Args)
}

func (p *typeParser) arrow(start int32, params []*TypeExpr) *TypeExpr {
	p.descend()
	p.advance()
	result := p.item()
	p.depth--
	return p.from(start, TypeExpr{Form: FormArrow, Args: params, Result: result})
}

// item reads a type in a place where a comma ends it.
func (p *typeParser) item() *TypeExpr {
	start := p.token.span.Start
	if p.at("->") {
		return p.arrow(start, nil)
	}
	t := p.union()
	if p.at("->") {
		return p.arrow(start, []*TypeExpr{t})
	}
	return t
}

// quantified reads the `when` after body, if there is one.
func (p *typeParser) quantified(body *TypeExpr) *TypeExpr {
	if !p.accept("when") {
		return body
	}
	var vars []TypeVarDecl
	for {
		if p.token.kind != typeTokenKey {
			p.unexpected("a variable and its bound, such as `a: term()` or `f: fields()`")
			break
		}
		name := p.advance()
		vars = append(vars, TypeVarDecl{Name: name.text, Span: keySpan(name), Bound: p.item()})
		if !p.at(",") || !p.keyIsNext() && p.depth > 0 {
			break
		}
		p.advance()
	}
	return p.from(body.Span.Start, TypeExpr{Form: FormWhen, Result: body, Vars: vars})
}

func (p *typeParser) keyIsNext() bool {
	lookahead := p.lexer
	return lookahead.next().kind == typeTokenKey
}

// keySpan leaves out the colon.
func keySpan(key typeToken) Span { return Span{key.span.Start, key.span.End - 1} }

func (p *typeParser) union() *TypeExpr { return p.chain("or", FormOr, p.intersection) }

func (p *typeParser) intersection() *TypeExpr { return p.chain("and", FormAnd, p.operand) }

func (p *typeParser) chain(connective string, form TypeForm, operand func() *TypeExpr) *TypeExpr {
	first := operand()
	if !p.at(connective) {
		return first
	}
	operands := []*TypeExpr{first}
	for p.accept(connective) {
		operands = append(operands, operand())
	}
	return p.from(first.Span.Start, TypeExpr{Form: form, Args: operands})
}

func (p *typeParser) operand() *TypeExpr {
	defer func(depth int) { p.depth = depth }(p.depth)
	p.descend()
	start := p.token.span.Start
	if p.accept("not") {
		return p.from(start, TypeExpr{Form: FormNot, Args: []*TypeExpr{p.operand()}})
	}
	t := p.primary()
	for p.accept(".") {
		p.descend()
		if p.token.kind != typeTokenName && p.token.kind != typeTokenString {
			p.unexpected("a key after `.`")
		}
		t = p.from(start, TypeExpr{Form: FormSelect, Args: []*TypeExpr{t}, Text: p.advance().text})
	}
	return t
}

func (p *typeParser) primary() *TypeExpr {
	start := p.token.span.Start
	switch {
	case p.token.kind == typeTokenName:
		return p.name()
	case p.token.kind == typeTokenAlias:
		module := p.moduleName()
		if p.at(".") {
			return p.remote(start, module)
		}
		if p.at("(") {
			p.fail(Span{start, p.lastEnd}, "a type's name is in lower case; did you mean `%s.t()`?", module)
		}
		return p.from(start, TypeExpr{Form: FormAlias, Module: module})
	case p.token.kind == typeTokenAtom:
		atom := p.advance().text
		if p.at(".") {
			return p.remote(start, ":"+atom)
		}
		return p.from(start, TypeExpr{Form: FormAtom, Text: atom})
	case p.token.kind == typeTokenString:
		return p.from(start, TypeExpr{Form: FormString, Text: p.advance().text})
	case p.token.kind == typeTokenInteger:
		return p.integers()
	case p.at("("):
		return p.group()
	case p.at("{"):
		return p.tuple()
	case p.at("["):
		return p.list()
	case p.at("%"):
		return p.mapOrStruct()
	}
	p.unexpected(wantedType)
	return p.from(start, TypeExpr{})
}

func (p *typeParser) name() *TypeExpr {
	name := p.advance()
	t := TypeExpr{Form: FormVar, Text: name.text}
	switch {
	case name.text == "nil" || name.text == "true" || name.text == "false":
		t.Form = FormAtom
	case p.at("("):
		t.Form, t.Args = FormName, p.arguments()
	}
	return p.from(name.span.Start, t)
}

func (p *typeParser) moduleName() string {
	name := []byte(p.advance().text)
	for p.at(".") {
		if lookahead := p.lexer; lookahead.next().kind != typeTokenAlias {
			break
		}
		p.advance()
		name = append(append(name, '.'), p.advance().text...)
	}
	return string(name)
}

func (p *typeParser) remote(start int32, module string) *TypeExpr {
	p.advance()
	if p.token.kind != typeTokenName {
		p.unexpected("a type's name after `.`")
	}
	t := TypeExpr{Form: FormName, Module: module, Text: p.advance().text}
	if p.at("(") {
		t.Args = p.arguments()
	}
	return p.from(start, t)
}

func (p *typeParser) arguments() (args []*TypeExpr) {
	p.bracketed(")", func() { args = append(args, p.quantified(p.item())) })
	return args
}

func (p *typeParser) integers() *TypeExpr {
	low := p.advance()
	high := low
	if p.accept("..") {
		if p.token.kind != typeTokenInteger {
			p.unexpected("an integer after `..`")
		}
		if high = p.advance(); high.value < low.value {
			p.fail(Span{low.span.Start, high.span.End}, "this range is empty; did you mean `%d..%d`?", high.value, low.value)
		}
	}
	return p.from(low.span.Start, TypeExpr{Form: FormRange, Low: low.value, High: high.value})
}

func (p *typeParser) tuple() *TypeExpr {
	start := p.token.span.Start
	t := TypeExpr{Form: FormTuple}
	p.bracketed("}", func() {
		switch {
		case t.Open:
			p.fail(p.token.span, "`...` must come last in a tuple")
		case p.accept("..."):
			t.Open = true
		default:
			t.Args = append(t.Args, p.quantified(p.item()))
		}
	})
	return p.from(start, t)
}

func (p *typeParser) list() *TypeExpr {
	opener := p.advance()
	t := TypeExpr{Form: FormList}
	if p.token.kind == typeTokenKey {
		p.fail(p.token.span, "write a keyword list as `keyword(t)` or `list({:key, t})`")
	}
	if !p.at("]") {
		t.Args = append(t.Args, p.quantified(p.item()))
	}
	switch comma := p.token.span; {
	case p.accept("|"):
		t.Form, t.Args = FormCons, append(t.Args, p.item())
	case !p.accept(","):
	case p.accept("..."):
		t.Form, t.Text = FormName, "non_empty_list"
	default:
		p.fail(comma, "a list type has one element type; write `[a or b]`")
	}
	p.close(opener, "]")
	return p.from(opener.span.Start, t)
}

func (p *typeParser) mapOrStruct() *TypeExpr {
	start := p.advance().span.Start
	t := TypeExpr{Form: FormMap}
	switch p.token.kind {
	case typeTokenAlias:
		t.Module = p.moduleName()
	case typeTokenAtom:
		t.Module = ":" + p.advance().text
	}
	if !p.at("{") {
		p.unexpected("`{` to open the map")
	}
	p.bracketed("}", func() { p.mapEntry(&t) })
	return p.from(start, t)
}

func (p *typeParser) mapEntry(m *TypeExpr) {
	if p.accept("...") {
		m.Open = true
		return
	}
	if p.token.kind == typeTokenKey {
		name := p.advance()
		key := &TypeExpr{Form: FormAtom, Span: keySpan(name), Text: name.text}
		m.Fields = append(m.Fields, TypeField{Key: key, Value: p.item()})
		return
	}
	key := p.union()
	if !p.accept("=>") {
		if !canBeRow(key) {
			p.unexpected("`=>` and the type of this key's value")
		}
		m.Rows = append(m.Rows, key)
		return
	}
	field := TypeField{Key: key, Value: p.item(), Optional: true}
	if key.Form == FormName && key.Module == "" && (key.Text == "required" || key.Text == "optional") {
		if len(key.Args) != 1 {
			p.fail(key.Span, "`%s` takes one key", key.Text)
			return
		}
		field.Key, field.Optional = key.Args[0], key.Text == "optional"
	}
	m.Fields = append(m.Fields, field)
}

// canBeRow reports whether t is made of variables and connectives alone.
func canBeRow(t *TypeExpr) bool {
	if t.Form != FormOr && t.Form != FormAnd && t.Form != FormNot {
		return t.Form == FormVar
	}
	for _, operand := range t.Args {
		if !canBeRow(operand) {
			return false
		}
	}
	return true
}
