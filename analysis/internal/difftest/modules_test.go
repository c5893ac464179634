package difftest

import (
	"math/rand/v2"
	"strconv"
	"strings"
)

// generate returns the program of a seed.
func generate(seed int) program {
	g := &generator{Rand: rand.New(rand.NewPCG(uint64(seed), 1))}
	g.slips = pick(g, []int{0, 10, 20, 40})
	var p program
	switch n := g.IntN(10); {
	case n < 4:
		p = g.annotated()
	case n < 5:
		p = g.server()
	default:
		p = g.unannotated()
	}
	p.text = "defmodule Program do\n" + p.text + "end\n"
	return p
}

func definition(keyword, name string, params []string, guard, body string) string {
	return "  " + keyword + " " + name + "(" + strings.Join(params, ", ") + ")" + guard + " do\n" + body + "\n  end\n"
}

func (g *generator) guess() guess {
	if s := pick(g, usualSorts); s != sortMap {
		return guessOf(s)
	}
	return guess{sortMap, g.someKeys(itemKeys)}
}

// clauses defines a function whose last clause is usually a catch-all.
func (g *generator) clauses(keyword string, fn *function, count int) string {
	var text string
	result := filling{}
	for n := range count {
		g.scope = nil
		refutable := n < count-1 || g.chance(12)
		var params []string
		for _, param := range fn.params {
			if refutable && !fn.optional && g.chance(70) {
				params = append(params, g.pattern(param, 2, false))
			} else {
				params = append(params, g.bind(param))
			}
		}
		guard := ""
		if fn.optional {
			params[len(params)-1] += ` \\ ` + g.sample(g.typeFor(fn.params[len(params)-1], 1), nil).String()
		} else if refutable {
			guard = g.guard(0)
		}
		text += definition(keyword, fn.name, params, guard, result.branch(g.block(fn.result.sort, g.IntN(2), 1+g.IntN(2))))
	}
	fn.result.keys = result.keys
	return text
}

func (g *generator) newFunction() function {
	fn := function{name: "f" + strconv.Itoa(len(g.functions)), result: guess{sort: pick(g, []sort{sortMap, sortMap, sortMap, sortInt, sortInt, pick(g, usualSorts)})}}
	fn.params = []guess{{sortMap, g.someKeys(itemKeys)}}
	for g.chance(35) && len(fn.params) < 3 {
		fn.params = append(fn.params, g.guess())
	}
	g.Shuffle(len(fn.params), func(i, j int) { fn.params[i], fn.params[j] = fn.params[j], fn.params[i] })
	return fn
}

func (g *generator) helpers(count int) string {
	var text string
	for range count {
		fn, keyword := g.newFunction(), pick(g, []string{"def", "defp"})
		switch {
		case g.chance(25):
			text += g.recursive(keyword, &fn)
		case g.chance(15):
			fn.optional = true
			text += g.clauses(keyword, &fn, 1)
		case g.chance(20):
			fn.params = append(fn.params, guess{sortClosure, itemKeys})
			text += g.clauses(keyword, &fn, 1)
		default:
			text += g.clauses(keyword, &fn, 1+g.IntN(2)*g.IntN(3))
		}
		g.functions = append(g.functions, fn)
	}
	return text
}

// recursive defines a function that walks down a list with an accumulator, alone or through another.
func (g *generator) recursive(keyword string, fn *function) string {
	acc := guess{sortMap, g.someKeys(itemKeys)}
	fn.params, fn.result = []guess{guessOf(sortMaps), acc}, acc
	g.scope = nil
	name := g.bind(acc)
	text := definition(keyword, fn.name, []string{"[]", name}, "", g.having(acc, g.IntN(2)))
	head, next := g.bind(guessOf(sortMap)), fn.name
	if g.chance(25) {
		next += "_again"
	}
	body := mark(next + "(" + mark("rest") + ", " + g.having(acc, 1+g.IntN(2)) + ")")
	if g.chance(35) {
		body = mark(g.bind(acc)+" = "+body) + "\n" + g.having(acc, 2)
	}
	text += definition(keyword, fn.name, []string{"[" + head + " | rest]", name}, "", body)
	if next != fn.name {
		g.scope = nil
		name = g.bind(acc)
		text += definition("defp", next, []string{"rest", name}, "", mark(fn.name+"("+mark("rest")+", "+g.having(acc, 1)+")"))
	}
	return text
}

func (g *generator) unannotated() program {
	p := program{text: g.helpers(g.IntN(3))}
	input := g.guess()
	g.scope = nil
	params := []string{g.bind(guessOf(sortBool)), g.bind(input)}
	var body string
	for _, fn := range g.functions {
		call := mark(g.callOf(fn, 1))
		body += mark(g.bind(fn.result)+" = "+call) + "\n"
	}
	rest, _ := g.block(pick(g, usualSorts), 1+g.IntN(2), 2)
	p.text += definition("def", "run", params, "", body+rest)
	for n := range 4 {
		args := []value{scalar(strconv.FormatBool(n%2 == 0)), g.sample(g.typeFor(input, 2), nil)}
		p.calls = append(p.calls, call{name: "run", args: args})
	}
	return p
}

// server generates callbacks that thread a state.
func (g *generator) server() program {
	text := "  use GenServer\n" + g.helpers(g.IntN(2))
	g.scope = nil
	argument := g.bind(guessOf(sortInt))
	initial, keys := g.literal(itemKeys, 1)
	text += definition("def", "init", []string{argument}, "", mark("{:ok, "+mark(initial)+"}"))
	var messages []value
	for n := range 4 {
		g.scope = nil
		tag := ":m" + strconv.Itoa(n)
		request, state := "{"+tag+", "+g.bind(guessOf(sortInt))+"}", g.bind(guess{sortMap, keys})
		next, _, ok := g.form(pick(g, sortForms[sortMap]), sortMap, g.IntN(2))
		if !ok || g.chance(25) {
			next = mark(state)
		}
		kind := ":cast"
		if n < 2 {
			reply, _ := g.expr(pick(g, usualSorts), 2)
			kind, text = ":call", text+definition("def", "handle_call", []string{request, "_", state}, "", mark("{:reply, "+reply+", "+next+"}"))
		} else {
			text += definition("def", "handle_cast", []string{request, state}, "", mark("{:noreply, "+next+"}"))
		}
		messages = append(messages, tuple(scalar(kind), tuple(scalar(tag), scalar(strconv.Itoa(n)))))
	}
	p := program{text: text}
	for range 3 {
		args := []value{scalar("1")}
		for range 6 {
			args = append(args, pick(g, messages))
		}
		p.calls = append(p.calls, call{name: "serve", args: args})
	}
	return p
}

func tuple(parts ...value) value { return value{tag: tagTuple, parts: parts} }

// annotated generates functions with signatures, and calls each with members of its parameter types.
func (g *generator) annotated() program {
	g.strict, g.slips = true, g.slips/4
	p := program{strict: true}
	for range 1 + g.IntN(3)/2 {
		fn := g.newFunction()
		body := g.clauses("def", &fn, 1+g.IntN(2)*g.IntN(3))
		for range 1 + g.IntN(6)/5 {
			sig := g.signature(fn)
			p.text += "  # $ " + sig.String() + "\n"
			for range 6 {
				p.calls = append(p.calls, g.callWithin(fn.name, sig))
			}
		}
		p.text += body
		g.functions = append(g.functions, fn)
	}
	return p
}
