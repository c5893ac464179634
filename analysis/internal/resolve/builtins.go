package resolve

import (
	"math"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// builtin is a type that needs no declaration. A module's own type of the same name hides it.
type builtin struct {
	build func(args []*typesys.Type) *typesys.Type
	// hint is what the name means in a typespec, where that differs.
	hint *typesys.Type
	// operator is set instead of build for what needs a Solver, or more than the arguments' types.
	operator operator

	dialectOnly bool // in a typespec the name means nothing
	transparent bool // it is no constructor: recursion through it alone is not well founded
}

var (
	dynamic     = typesys.Dynamic(typesys.Term())
	anyAtom     = typesys.Of(typesys.KindAtom)
	anyInteger  = typesys.Of(typesys.KindInteger)
	anyBinary   = typesys.Of(typesys.KindBinary)
	anyMap      = typesys.Of(typesys.KindMap)
	anyList     = typesys.Of(typesys.KindList | typesys.KindEmptyList)
	emptyList   = typesys.Of(typesys.KindEmptyList)
	structKey   = typesys.AtomKey("__struct__")
	naturals    = typesys.Range(0, math.MaxInt64)
	bytes       = typesys.Range(0, 255)
	characters  = typesys.Range(0, 0x10FFFF)
	properLists = typesys.List(typesys.Term())
)

var builtins = func() map[ir.NameArity]*builtin {
	table := map[ir.NameArity]*builtin{}
	add := func(arity int, b builtin, names ...string) {
		for _, name := range names {
			table[ir.NameArity{Name: name, Arity: arity}] = &b
		}
	}
	hinted := func(t, hint *typesys.Type, names ...string) {
		add(0, builtin{build: func([]*typesys.Type) *typesys.Type { return t }, hint: hint}, names...)
	}
	constant := func(t *typesys.Type, names ...string) { hinted(t, nil, names...) }
	unary := func(b builtin, build func(*typesys.Type) *typesys.Type, names ...string) {
		b.build = func(args []*typesys.Type) *typesys.Type { return build(args[0]) }
		add(1, b, names...)
	}
	nonEmpty := func(item *typesys.Type) *typesys.Type { return typesys.NonEmptyList(item, emptyList) }
	keyword := func(value *typesys.Type) *typesys.Type { return typesys.List(typesys.Tuple(anyAtom, value)) }

	hinted(typesys.Term(), dynamic, "term", "any")
	constant(typesys.None(), "none", "no_return")
	constant(dynamic, "dynamic")
	constant(anyAtom, "atom", "module", "node")
	constant(typesys.Atom("true", "false"), "boolean")
	constant(anyInteger, "integer")
	hinted(typesys.Range(1, math.MaxInt64), anyInteger, "pos_integer")
	hinted(typesys.Range(math.MinInt64, -1), anyInteger, "neg_integer")
	hinted(naturals, anyInteger, "non_neg_integer")
	hinted(bytes, anyInteger, "byte", "arity")
	hinted(characters, anyInteger, "char")
	hinted(typesys.Union(naturals, typesys.Atom("infinity")), typesys.Union(anyInteger, typesys.Atom("infinity")), "timeout")
	constant(typesys.Of(typesys.KindFloat), "float")
	constant(typesys.Of(typesys.KindInteger|typesys.KindFloat), "number")
	constant(anyBinary, "binary", "String.t")
	// To Erlang a string() is a charlist, but many who write it mean a binary.
	hinted(anyBinary, typesys.Union(anyBinary, typesys.List(anyInteger)), "string")
	hinted(typesys.Diff(anyBinary, typesys.String("")), anyBinary, "nonempty_binary")
	constant(typesys.Of(typesys.KindBinary|typesys.KindBits), "bitstring")
	constant(typesys.Of(typesys.KindPid), "pid")
	constant(typesys.Of(typesys.KindPort), "port")
	constant(typesys.Of(typesys.KindReference), "reference")
	constant(typesys.Of(typesys.KindPid|typesys.KindPort|typesys.KindReference), "identifier")
	constant(typesys.Of(typesys.KindTuple), "tuple")
	hinted(typesys.Tuple(anyAtom, anyAtom, bytes), typesys.Tuple(anyAtom, anyAtom, anyInteger), "mfa")
	constant(typesys.Of(typesys.KindFunction), "function", "fun")
	constant(anyMap, "map")
	constant(typesys.Map(typesys.MapSpec{}), "empty_map")
	constant(typesys.HasField(structKey, anyAtom), "struct")

	constant(emptyList, "empty_list")
	constant(anyList, "maybe_improper_list")
	constant(typesys.Of(typesys.KindList), "nonempty_maybe_improper_list")
	hinted(properLists, typesys.List(dynamic), "list")
	hinted(nonEmpty(typesys.Term()), nonEmpty(dynamic), "non_empty_list", "nonempty_list")
	hinted(keyword(typesys.Term()), keyword(dynamic), "keyword")
	hinted(typesys.List(characters), typesys.List(anyInteger), "charlist")
	hinted(nonEmpty(characters), nonEmpty(anyInteger), "nonempty_charlist")
	hinted(iolist(), anyList, "iolist")
	hinted(typesys.Union(anyBinary, iolist()), typesys.Union(anyBinary, anyList), "iodata")
	unary(builtin{}, typesys.List, "list")
	unary(builtin{}, nonEmpty, "non_empty_list", "nonempty_list")
	unary(builtin{}, keyword, "keyword")
	add(2, builtin{build: func(args []*typesys.Type) *typesys.Type {
		return typesys.NonEmptyList(args[0], args[1])
	}}, "non_empty_list", "nonempty_improper_list")
	add(2, builtin{build: improperList}, "nonempty_maybe_improper_list")
	add(2, builtin{build: func(args []*typesys.Type) *typesys.Type {
		return typesys.Union(emptyList, improperList(args))
	}}, "maybe_improper_list")

	unary(builtin{transparent: true}, typesys.Dynamic, "dynamic")
	unary(builtin{transparent: true}, func(t *typesys.Type) *typesys.Type { return t }, "as_boolean")

	dialect := builtin{dialectOnly: true}
	unary(dialect, typesys.Enumerable, "enumerable")
	unary(dialect, typesys.Stream, "stream")
	unary(dialect, typesys.Readable, "readable")
	unary(dialect, typesys.Writable, "writable")
	unary(dialect, func(t *typesys.Type) *typesys.Type {
		return typesys.Inter(typesys.Readable(t), typesys.Writable(t))
	}, "ref")

	add(0, builtin{dialectOnly: true, build: func([]*typesys.Type) *typesys.Type { return typesys.Absent() }}, "not_set")
	unary(builtin{dialectOnly: true, transparent: true}, optional, "if_set")
	add(3, builtin{dialectOnly: true, operator: putKey}, "Map.put")
	add(2, builtin{dialectOnly: true, operator: deleteKey}, "Map.delete")
	add(2, builtin{dialectOnly: true, operator: forgetKey}, "forget")
	add(2, builtin{dialectOnly: true, operator: mergeMaps}, "Map.merge")
	return table
}()

func optional(t *typesys.Type) *typesys.Type { return typesys.Union(t, typesys.Absent()) }

func improperList(args []*typesys.Type) *typesys.Type {
	return typesys.NonEmptyList(args[0], typesys.Union(emptyList, args[1]))
}

func iolist() *typesys.Type {
	return typesys.Recursive(typesys.Name{Name: "iolist"}, false, func([]*typesys.Type) *typesys.Type {
		item := unionOf([]*typesys.Type{bytes, anyBinary, iolist()})
		return typesys.Union(emptyList, improperList([]*typesys.Type{item, anyBinary}))
	})
}
