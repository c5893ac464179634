package ir

// NodeID numbers the nodes of one function from 0. Positions live in Func.Spans, so that what is
// learnt about a function still holds after it moves.
type NodeID int32

// Slot numbers the variable bindings of one function from 0. Rebinding a name makes a new slot.
type Slot int32

// Expr is an expression, a guard or a pattern.
//
// A pattern holds only Literal, Bind, Wildcard, Var (a pin, or a repeated name), Tuple, List, Map,
// Binary, Match (both sides are patterns), Opaque, and Call for a module attribute.
type Expr interface{ NodeID() NodeID }

// Node is embedded in every Expr.
type Node struct{ ID NodeID }

// NodeID returns the node's number in its function.
func (n *Node) NodeID() NodeID { return n.ID }

// LiteralKind tells what a Literal holds.
type LiteralKind uint8

// The kinds of Literal.
const (
	Atom       LiteralKind = iota // Text; a module is "Elixir.Shop.Cart"; also nil, true and false
	Integer                       // Int
	String                        // Text, unescaped
	Float                         // some float
	AnyInteger                    // an integer too large for Int
	AnyAtom                       // an atom with interpolation, or an alias that cannot be resolved
	AnyString                     // a string whose text is not kept, such as a long one
	Charlist                      // a list of integers, perhaps empty
)

// Literal is a constant.
type Literal struct {
	Node
	Kind LiteralKind
	Int  int64
	Text string
}

// Var reads a variable. A name that nothing visible binds is an Opaque instead.
type Var struct {
	Node
	Slot Slot
}

// Bind binds a new variable in a pattern.
type Bind struct {
	Node
	Slot Slot
}

// Wildcard is `_`.
type Wildcard struct{ Node }

// Tuple is `{a, b}`.
type Tuple struct {
	Node
	Elems []Expr
}

// List is `[a, b | tail]`. Keywords are lists of Tuples. Tail is nil for a proper list.
type List struct {
	Node
	Elems []Expr
	Tail  Expr
}

// Pair is one entry of a Map. The span of a literal key covers `name` in `name: v`.
type Pair struct{ Key, Value Expr }

// Map is `%{k: v}`, `%{base | k: v}` or a struct of either kind.
type Map struct {
	Node
	Struct  Expr // nil; an atom Literal; or in a pattern Bind, Var, Wildcard or Opaque
	Base    Expr
	Pairs   []Pair
	Ordinal int32 // outside patterns, this node's index in Func.Maps
}

// SegmentKind is what a segment of a Binary holds.
type SegmentKind uint8

// The kinds of Segment.
const (
	SegmentUnknown      SegmentKind = iota // a macro gives the type
	SegmentInteger                         // also utf8, utf16 and utf32
	SegmentFloat                           // a number when built, a float when matched
	SegmentBinary                          // whole bytes; both sides of `<>` in a pattern
	SegmentBits                            // any bitstring, including `binary` with an odd unit
	SegmentInterpolated                    // `#{value}`
)

// Segment is one part of a Binary. Size is nil unless it is an expression to evaluate.
type Segment struct {
	Kind        SegmentKind
	Plain       bool // no size, unit or utf* is written
	Value, Size Expr
}

// Binary is `<<…>>`, an interpolated string, or `<>` in a pattern.
type Binary struct {
	Node
	Segments   []Segment
	WholeBytes bool // its size is surely a multiple of 8
}

// Select is `subject.key` with no brackets, where the subject is not a literal module.
type Select struct {
	Node
	Subject Expr
	Key     *Literal
}

// Call is a named call or an operator, after pipes are removed. `m[k]` is Access.get/2 with Brackets.
// `put_in(a.b[c], v)` and its kin stay Calls whose first argument is the chain of selections.
// `a..b` is Kernel's `..`; `x not in y` is `not(in(x, y))`; a module attribute is a local call of
// its hidden function.
type Call struct {
	Node
	Module   string // an atom's text, or "" for an unqualified call
	Name     string
	Args     []Expr
	NameID   NodeID // has the span of the name or operator
	Index    int32  // this node's index in Func.Calls
	Scope    *Scope
	Brackets bool
	// Capture is set for `&name/arity`. Args is then empty and CaptureArity holds the arity.
	Capture      bool
	CaptureArity uint8
}

// Arity returns the arity of the function that the call names.
func (c *Call) Arity() int {
	if c.Capture {
		return int(c.CaptureArity)
	}
	return len(c.Args)
}

// Apply is `fun.(args)`, or, when Name is set, `fun.name(args)` on a module that is computed.
type Apply struct {
	Node
	Fun  Expr
	Name string
	Args []Expr
}

// Clause is `patterns when guard -> body`. Its node spans the head. Several `when`s are several
// Guards, of which one must hold.
type Clause struct {
	Node
	Patterns []Expr
	Guards   []Expr
	Body     Expr
	// Generated marks a clause that the user did not write as such, or that is under a
	// compile-time `if` or `for`: it is never reported dead, and it shadows no other clause.
	Generated bool
}

// Fn is `fn … end`, or a capture with `&1`.
type Fn struct {
	Node
	Clauses []*Clause
}

// Block is a sequence of at least one expression.
type Block struct {
	Node
	Exprs []Expr
}

// Match is `pattern = value`.
type Match struct {
	Node
	Pattern, Value Expr
}

// Case is `case`, and `match?` with Generated clauses. HeadID spans `case subject`.
type Case struct {
	Node
	HeadID  NodeID
	Subject Expr
	Clauses []*Clause
}

// If is `if`, `unless` and each step of `cond`. Else is nil only at the end of a `cond`, which raises.
type If struct {
	Node
	Cond, Then, Else Expr
}

// Logic is `&&`, `||`, `and` or `or`.
type Logic struct {
	Node
	Or          bool
	Boolean     bool // `and` and `or` need a boolean on the left
	Left, Right Expr
}

// Step is one step of a With or a For. Without a Pattern it is a plain expression, which For takes
// as a filter.
type Step struct {
	Pattern Expr
	Guards  []Expr
	Value   Expr
	Bits    bool // `<<pattern <- value>>`; Pattern is a Binary
}

// With is `with`.
type With struct {
	Node
	Steps []Step
	Body  Expr
	Else  []*Clause
}

// For is a comprehension. With `reduce:`, Reduce and Clauses are set and Body is nil.
type For struct {
	Node
	Steps   []Step
	Into    Expr
	Reduce  Expr
	Body    Expr
	Clauses []*Clause
}

// Rescue is one clause of `rescue`. No Modules means any exception, and so does one that is not literal.
type Rescue struct {
	Bind    *Bind
	Modules []string
	Body    Expr
}

// Try is `try`, or the same sections on a `def`. Each Catch clause has two patterns: kind and value.
type Try struct {
	Node
	Body    Expr
	Rescues []Rescue
	Catches []*Clause
	Else    []*Clause
	After   Expr
}

// Receive is `receive`, and `assert_receive` with a Generated clause. If Leaks is set, what the
// clause binds is still bound afterwards.
type Receive struct {
	Node
	Clauses        []*Clause
	Timeout, After Expr
	Leaks          bool
}

// MeantToFail wraps code that is expected to raise, such as the function given to `assert_raise`.
// Nothing in it is reported, and its value is unknown.
type MeantToFail struct {
	Node
	Body Expr
}

// Opaque is a value that we cannot see: `quote`, `unquote`, a query, a syntax error, an unbound name.
// Parts are ordinary expressions inside it, evaluated in order (`^value` in a query, `unquote(x)`).
// Binds are variables that it binds to unknown values. In a pattern it may or may not match.
type Opaque struct {
	Node
	Parts  []Expr
	Binds  []*Bind
	Struct string // if set, the value is a struct of this module, as for `~D[…]` and `__ENV__`
	Query  *Query // set if it builds an Ecto query
}

// Query is what can be read from one of Ecto's query macros.
type Query struct {
	Source  Expr // the one of Parts that it starts from, or nil
	Selects bool // its rows may be other than the structs of its source
	Columns []Column
}

// Column is `row.name` in a query.
type Column struct {
	ID   NodeID // has the span of the name
	Name string
	Of   Row
}

// Row tells what a variable of a query ranges over.
type Row struct {
	Schema       string   // "" for the query's source
	Associations []string // followed from there
}
