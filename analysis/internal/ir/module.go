// Package ir is lowered Elixir: what one file says, with no knowledge of any other file.
// Every value is immutable once lowering returns. A module is named by its atom's text, such as
// "Elixir.Shop.Cart" or "maps".
package ir

import "github.com/rowls/rowls/grammar"

// Span is a range of byte offsets in File.Text.
type Span = grammar.Span

// File is one lowered source file.
type File struct {
	Path     string
	Text     string    // UTF-8, with no byte-order mark
	Modules  []*Module // nested ones too; code outside any module is in one whose Name is ""
	Problems []Problem
	Ignores  []Ignore
}

// Problem is a fault found before inference, with the code `syntax`, `bad-annotation` or `too-complex`.
type Problem struct {
	Code    string
	Span    Span
	Message string
	Warning bool // a `# $` comment that does not parse
}

// Ignore is a `# rowls:ignore` comment. Lines covers the line that it silences. No Codes means all.
type Ignore struct {
	Lines Span
	Codes []string
}

// Module is a `defmodule`, a `defprotocol`, or a `defimpl`.
type Module struct {
	Name           string // "" if it is computed; no other module can then refer to it
	File           *File
	Span, NameSpan Span
	Doc            Doc
	Funcs          []*Func // hidden ones too; each name and arity occurs once
	Struct         *Struct
	Types          []*TypeDecl
	Callbacks      []*Spec
	Behaviours     []string
	Uses           []string // the modules of its `use`s, modelled or not
	Protocol       bool     // its Funcs are the protocol's heads
	FallsBackToAny bool
	Implements     string   // for a `defimpl`, the protocol
	ImplementsFor  []string // and its `for:` modules; nil if they are computed
	Derives        []string
	// HiddenDefs is set when it may define functions that Funcs lacks, or more clauses of those
	// that Funcs has: it has an unmodelled `use` or macro call, a computed name, or a syntax error.
	HiddenDefs bool
	// Mentions holds each name that occurs where lowering cannot follow it: in a `quote`, a
	// template sigil, a syntax error, or as an atom given to a macro in the module body.
	// A `defp` of that name may have callers that we do not see.
	Mentions map[string]bool
	Injects  Injects
	// Quoted holds Injects again, apart for each function that has a `quote`, by the function's name.
	Quoted map[string]*Injects
	// Selectors holds the atom in each `use Module, :atom`, by module.
	Selectors map[string][]string
	Plugs     []string      // the names in its `plug :name`s
	Setups    []Setup       // in order
	Attrs     []StructField // the `attr`s and `slot`s of its components
}

// Setup is one of ExUnit's `setup` or `setup_all` callbacks.
type Setup struct {
	Func  string // a function of the module that takes the context, hidden if it is a block
	Group string // the `describe` that it is in, or ""
	All   bool
}

// Struct is what `defstruct`, `defexception` or an Ecto schema declares.
type Struct struct {
	Span      Span
	Fields    []StructField // without __struct__; an exception has __exception__
	Exception bool
	Partial   bool  // some fields are computed, so a key that Fields lacks may exist
	Defaults  *Func // a hidden function that returns a plain map of the defaults that we can see
}

// StructField is one field of a Struct.
type StructField struct {
	Name     string
	Span     Span
	Enforced bool
	Assumed  bool              // a usual key that a `use` may give a schema: allowed, but not worth offering
	Hint     *grammar.TypeExpr // what a schema says that it holds
	Scope    *Scope            // of the Hint; nil if its modules are written in full
}

// TypeDecl is a `$ type`, or with Hint a `@type`, `@typep` or `@opaque`.
type TypeDecl struct {
	Name                  string
	Span, NameSpan        Span
	Params                []string
	Body                  *grammar.TypeExpr // FormInvalid if the annotation did not parse
	Scope                 *Scope
	Doc                   Doc
	Private, Opaque, Hint bool
}

// Spec is a `$` signature, a `@spec` or a `@callback`. In the last two, `|` is FormOr, `name :: t`
// is t, a bare name that no `when` declares is a FormName, and `[t, ...]` is non_empty_list(t).
type Spec struct {
	Name    string
	Arity   int
	Span    Span
	Type    *grammar.TypeExpr
	Scope   *Scope
	Comment bool // written as `# $`
}

// Scope is the lexical environment at one place. Calls in the same environment share one.
type Scope struct {
	Aliases  map[string]string // "Cart" to "Elixir.Shop.Cart"; also "__MODULE__"
	Imports  []Import          // latest last; Kernel is here only if it is imported explicitly
	Requires []string
}

// Import is one `import`.
type Import struct {
	Module       string
	Only, Except []NameArity
	HasOnly      bool // Only is a literal list, perhaps empty
	Partial      bool // it leaves out names that are not listed here, as with `only: :macros`
}

// NameArity names a function in its module.
type NameArity struct {
	Name  string
	Arity int
}

// FuncKind tells how a function came to be.
type FuncKind uint8

// The kinds of Func. From FuncAttribute on they are hidden: their names cannot be written in a call.
const (
	FuncPlain     FuncKind = iota // def, defp, or a head with no body and so no Clauses
	FuncMacro                     // its body is checked, and calls of it are opaque
	FuncGuard                     // defguard, as `params when test -> true; _ -> false`
	FuncDelegate                  // defdelegate, as a call
	FuncDefaults                  // a lower arity, as a call of the full one
	FuncAttribute                 // the value of one `@name value`, or a struct's defaults
	FuncTest                      // a test or a setup block, with the context as its parameter
	FuncBody                      // the other code in a module body or a script
	FuncFragment                  // a `def` with a computed name, or the body of a route
)

// Func is one function: all its clauses of one arity.
type Func struct {
	Module  *Module
	Ordinal int // its index in Module.Funcs
	Name    string
	Arity   int
	Kind    FuncKind
	Private bool
	Impl    bool // marked with @impl
	// Partial is set when it may have clauses that Clauses lacks, or be replaced: a syntax error is
	// in or next to it, it is overridable, or a computed `def` may add to it.
	Partial bool
	// Broken is set when a syntax error is inside it. It has hovers and completion, and no findings.
	Broken     bool
	Span       Span   // from the start of the first `def` to the end of the last
	NameSpans  []Span // the name in each head
	Doc        Doc
	Group      string // for a test, the `describe` that it is in
	Clauses    []*Clause
	Signatures []*Spec // `$`; empty if any of them did not parse
	Specs      []*Spec // @spec

	Spans   []Span   // by NodeID
	Slots   []string // each variable's name
	Calls   []*Call
	Maps    []*Map   // those outside patterns
	Structs []string // the modules of the struct literals that it builds
	Parts   []Part   // by clause, if there are several and each is written as one

	// Hash changes whenever anything above does, apart from spans, Ordinal, Doc and Group.
	Hash uint64
}

// Hidden reports whether the function has no name in the source.
func (f *Func) Hidden() bool { return f.Kind >= FuncAttribute }

// Part is one clause's share of its function's tables. It starts where the one before it ends.
type Part struct {
	End  Extent
	Hash uint64 // as Func.Hash, for this clause alone
}

// Extent counts the entries of Func.Spans, Func.Calls and Func.Maps.
type Extent struct {
	Nodes       NodeID
	Calls, Maps int32
}
