package infer

import (
	"slices"
	"strings"

	"github.com/rowls/rowls/typesys"
)

const (
	ecto          = "Elixir.Ecto"
	ectoRepo      = "Elixir.Ecto.Repo"
	ectoChangeset = "Elixir.Ecto.Changeset"
	ectoQuery     = "Elixir.Ecto.Query"
)

var (
	anyChangeset = StructType(ectoChangeset)
	dataKey      = typesys.AtomKey("data")
)

// These rules follow a schema through changesets and a repo.
func ectoRules() map[funcName]rule {
	table := map[funcName]rule{}
	// Each function may take one more argument, which is its options.
	add := func(module, names string, arity int, r rule) {
		for name := range strings.FieldsSeq(names) {
			for _, arity := range []int{arity, arity + 1} {
				table[funcName{module, name, arity}] = func(c *Checker, s *site) *typesys.Type {
					c.closeLambdas(s)
					return r(c, s)
				}
			}
		}
	}
	add(ectoRepo, "all", 1, allRows)
	add(ectoRepo, "all_by", 2, allRows)
	add(ectoRepo, "one one!", 1, oneRow)
	add(ectoRepo, "get get! get_by get_by!", 2, oneRow)
	add(ectoRepo, "insert insert! update update! insert_or_update insert_or_update! delete delete!", 1, applyChangeset)
	add(ectoRepo, "reload reload!", 1, loadAgain)
	add(ectoRepo, "preload", 2, loadAgain)
	add(ectoChangeset, "apply_action apply_action!", 2, applyChangeset)
	add(ectoChangeset, "apply_changes", 1, func(c *Checker, s *site) *typesys.Type { return c.sameStruct(c.dataOf(s.args[0])) })
	add(ectoQuery, "first last", 1, func(c *Checker, s *site) *typesys.Type { return queryOn(c.queried(s.args[0])) })
	add(ecto, "assoc", 2, func(c *Checker, s *site) *typesys.Type { return queryOn(c.associatedBy(s)) })
	add(ecto, "build_assoc", 2, func(c *Checker, s *site) *typesys.Type { return c.rowsOf(c.associatedBy(s)) })
	return table
}

// keepsData reports whether a callee is one of the many that give a changeset for the data of their first argument.
func keepsData(callee *Callee) bool {
	return callee.Module == ectoChangeset && len(callee.Arrows) == 1 && callee.Arrows[0].Result.Within(anyChangeset)
}

func changesetRule(c *Checker, s *site) *typesys.Type {
	c.closeLambdas(s)
	result := c.applyDeclared(s, s.callee.Arrows)
	if result.IsNone() || IsUnknown(result) {
		return result
	}
	return c.changesetFor(s.args[0], result)
}

// changesetFor returns the changesets in t that have the data of given.
func (c *Checker) changesetFor(given, t *typesys.Type) *typesys.Type {
	if !given.HasVars() {
		return c.changesetOf(c.dataOf(given), t)
	}
	result := none
	if rest := typesys.Diff(given, anyChangeset); !c.solver.IsEmpty(rest) {
		result = c.changesetOf(c.dataOf(rest), t)
	}
	for _, member := range c.solver.Members(typesys.Inter(given, anyChangeset)) {
		// A parameter's name stays in this member, which so vanishes if the argument is no changeset.
		named := typesys.HasField(structKey, c.solver.Field(member, structKey))
		result = typesys.Union(result, c.changesetOf(c.dataOf(member), typesys.Inter(t, named)))
	}
	return result
}

// changesetOf returns the changesets in t that have such data.
func (c *Checker) changesetOf(data, t *typesys.Type) *typesys.Type {
	if data.IsNone() || !data.HasVars() && len(c.structNames(data)) == 0 {
		return t
	}
	return typesys.Inter(t, typesys.HasField(dataKey, typesys.Dynamic(data)))
}

// dataOf returns the data of a changeset, of a struct, or of the `{data, types}` that has no schema.
func (c *Checker) dataOf(t *typesys.Type) *typesys.Type {
	if !t.HasVars() && IsUnknown(t) {
		return unknown
	}
	data := present(c.solver.Field(typesys.Inter(t, anyChangeset), dataKey))
	data = typesys.Union(data, c.solver.Element(typesys.Inter(t, anyTuple), 0))
	return typesys.Union(data, typesys.Diff(t.Without(typesys.KindTuple), anyChangeset))
}

// sameStruct returns the structs of the modules that t's are of, with any values. For another map it
// gives some map, and so it does for a struct that has been given more keys than its own.
func (c *Checker) sameStruct(t *typesys.Type) *typesys.Type {
	maps := typesys.Inter(t, anyMap)
	if t.HasVars() && c.soleStruct(maps) == "" {
		return typesys.Dynamic(typesys.HasField(structKey, c.solver.Field(maps, structKey)))
	}
	same := none
	c.solver.EachMap(maps, func(m typesys.MapView) {
		def := c.structNamed(m.Struct)
		if m.Struct == "" || slices.ContainsFunc(m.Fields, func(f typesys.Field) bool { return def.lacks(f.Key) && !present(f.Type).IsNone() }) {
			same = anyMap
		} else {
			same = typesys.Union(same, StructType(m.Struct))
		}
	})
	switch mark := t.HintMark(); {
	case same.IsNone() || same == anyMap:
		return unknownMap
	case mark != nil:
		return mark(same)
	}
	return typesys.Dynamic(same)
}

func raises(s *site) bool { return strings.HasSuffix(s.call.Name, "!") }

func applyChangeset(c *Checker, s *site) *typesys.Type {
	data := c.dataOf(s.args[0])
	if raises(s) {
		return c.sameStruct(data)
	}
	// An adapter or a wrapped transaction may give another error than the changeset.
	failure := typesys.Dynamic(c.changesetOf(data, anyChangeset))
	if s.callee.Module == ectoRepo {
		failure = typesys.Guess(c.changesetOf(data, anyChangeset))
	}
	return typesys.Dynamic(typesys.Union(typesys.Tuple(c.atom("ok"), c.sameStruct(data)), typesys.Tuple(c.atom("error"), failure)))
}

// loadAgain types preload and reload, which take a struct, nil, or a list of those.
func loadAgain(c *Checker, s *site) *typesys.Type {
	given := s.args[0]
	if !given.HasVars() && IsUnknown(given) {
		return unknown
	}
	each := func(t *typesys.Type) *typesys.Type {
		loaded := typesys.Inter(t, nilType)
		if maps := typesys.Inter(t, anyMap); !maps.IsNone() {
			loaded = typesys.Union(loaded, c.withAssociations(maps, s))
		}
		if s.call.Name == "reload" && !t.IsNone() {
			loaded = typesys.Union(loaded, nilType)
		}
		return loaded
	}
	lists := typesys.Union(typesys.Inter(given, emptyList), typesys.NonEmptyList(each(c.solver.Items(given)), emptyList))
	loaded := typesys.Union(each(given.Without(typesys.KindList|typesys.KindEmptyList)), lists)
	if loaded.IsNone() {
		return unknown
	} else if mark := given.HintMark(); mark != nil {
		return mark(loaded)
	}
	return typesys.Dynamic(loaded)
}

// withAssociations returns structs with any values at the associations that a preload lists. Their
// other keys stay, and a caller may have put some of its own.
func (c *Checker) withAssociations(structs *typesys.Type, s *site) *typesys.Type {
	if s.call.Name != "preload" {
		return c.sameStruct(structs)
	}
	names, known := c.listedNames(s.args[1])
	if !known {
		return c.sameStruct(structs)
	}
	for _, name := range names {
		structs = c.solver.Put(structs, name, unknown)
	}
	return structs
}

// rowsOf returns the structs of some schemas, or dynamic() if they are not all known.
func (c *Checker) rowsOf(schemas *typesys.Type) *typesys.Type {
	rows := none
	for _, def := range c.schemas(schemas) {
		rows = typesys.Union(rows, StructType(def.name))
	}
	if rows.IsNone() {
		return unknown
	} else if mark := schemas.HintMark(); mark != nil {
		return mark(rows)
	}
	return typesys.Dynamic(rows)
}

// repoRow returns a row that a repo gives for the first argument, and checks the fields that it filters by.
func (c *Checker) repoRow(s *site) *typesys.Type {
	source := c.queried(s.args[0])
	if entries, ok := c.literalEntries(s.expr(1)); ok && strings.Contains(s.call.Name, "_by") {
		for _, entry := range entries {
			c.demandColumn(entry.node, source, entry.Key)
		}
	}
	return c.rowsOf(source)
}

func allRows(c *Checker, s *site) *typesys.Type { return typesys.Dynamic(typesys.List(c.repoRow(s))) }

func oneRow(c *Checker, s *site) *typesys.Type {
	row := c.repoRow(s)
	if raises(s) || IsUnknown(row) {
		return row
	}
	return typesys.Union(row, typesys.Dynamic(nilType))
}

// associatedBy returns the schema that `assoc(struct, :name)` names, or dynamic().
func (c *Checker) associatedBy(s *site) *typesys.Type {
	name, single := s.args[1].AsKey()
	owner := c.soleStruct(typesys.Union(s.args[0].Without(typesys.KindList|typesys.KindEmptyList), c.solver.Items(s.args[0])))
	if !single || owner == "" {
		return unknown
	}
	related := c.associated(typesys.Atom(owner), name.Text())
	if mark := s.args[0].HintMark(); mark != nil {
		return mark(related)
	}
	return related
}
