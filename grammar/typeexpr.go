package grammar

// Span is a half-open range of byte offsets in a source text.
type Span struct{ Start, End int32 }

// TypeForm says which fields of a TypeExpr are set.
type TypeForm uint8

// The forms of a written type.
const (
	FormInvalid TypeForm = iota // did not parse
	FormName                    // Module.Text(Args); Module is as written: "Shop.Cart", "__MODULE__" or ":queue"
	FormVar                     // Text
	FormAtom                    // Text, without the colon
	FormAlias                   // Module, as written, standing for its atom
	FormString                  // Text
	FormRange                   // Low..High; an integer literal has Low == High
	FormOr                      // Args
	FormAnd                     // Args
	FormNot                     // Args[0]
	FormTuple                   // Args, and more if Open
	FormList                    // [Args[0]], or [] with no Args
	FormCons                    // [Args[0] | Args[1]]: one list cell
	FormMap                     // Fields, Open, Rows; a struct if Module is set
	FormArrow                   // Args -> Result
	FormWhen                    // Result when Vars
	FormSelect                  // Args[0].Text
)

// TypeExpr is a type as written, with no name resolved.
type TypeExpr struct {
	Form      TypeForm
	Open      bool
	Span      Span
	Text      string
	Module    string
	Low, High int64
	Args      []*TypeExpr
	Result    *TypeExpr
	Fields    []TypeField
	Rows      []*TypeExpr
	Vars      []TypeVarDecl
}

// TypeField is one entry of a map type. `a: t` has an atom Key and is not Optional.
type TypeField struct {
	Key, Value *TypeExpr
	Optional   bool
}

// TypeVarDecl declares a variable after `when`. Bound may be `fields()` or `field()`.
type TypeVarDecl struct {
	Name  string
	Span  Span
	Bound *TypeExpr
}

// Annotation is one `$` declaration, which may run over several lines.
type Annotation struct {
	Span     Span
	Comment  bool   // written as `# $`
	TypeName string // set for `type` and `typep`, empty for a signature
	NameSpan Span
	Private  bool
	Params   []*TypeExpr  // a type's parameters, each a FormVar
	Type     *TypeExpr    // the signature or the type's body; nil if Err is set
	Err      *SyntaxError // the first fault
}

// SyntaxError is a fault in Elixir source or in an annotation.
type SyntaxError struct {
	Span    Span
	Message string
}

func (e *SyntaxError) Error() string { return e.Message }
