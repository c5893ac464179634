// Package grammar parses Elixir with `$` annotations into a flat, immutable syntax tree.
package grammar

// Kind tells what a Node is.
type Kind uint8

// The kinds of Node, with their children. Punctuation and comments are not nodes.
const (
	KindError          Kind = iota // what did not parse, or is missing
	KindTooDeep                    // stands for what is nested past MaxDepth
	KindSource                     // expressions
	KindBlock                      // `(…)`: expressions or Clauses
	KindIdentifier                 //
	KindAlias                      // `Shop.Cart`, as one token
	KindInteger                    //
	KindFloat                      //
	KindChar                       // `?a`
	KindBoolean                    //
	KindNil                        //
	KindAtom                       // with its colon
	KindQuotedAtom                 // as String
	KindString                     // Text, Escape and Interpolation
	KindCharlist                   // as String
	KindText                       //
	KindEscape                     //
	KindInterpolation              // at most one expression
	KindSigil                      // SigilName, as String, then perhaps SigilModifiers
	KindSigilName                  //
	KindSigilModifiers             //
	KindKeywords                   // Pairs
	KindPair                       // Keyword or QuotedKeyword, value
	KindKeyword                    // `name: `, with the space
	KindQuotedKeyword              // as String
	KindList                       // items, of which the last may be Keywords
	KindTuple                      // as List
	KindBitstring                  // as List
	KindMap                        // perhaps Struct, perhaps MapContent
	KindStruct                     // the name
	KindMapContent                 // as List
	KindUnary                      // operand
	KindBinary                     // left, right
	KindOperatorName               // `+` in `&+/2`; also a bare `..`
	KindDot                        // left, and right unless it is `fun.()`
	KindCall                       // target, perhaps Arguments, perhaps Do
	KindArguments                  // as List; Operator is "(" if they are in brackets
	KindDo                         // expressions or Clauses, then After, Rescue, Catch and Else
	KindAfter                      // expressions or Clauses
	KindRescue                     // as After
	KindCatch                      // as After
	KindElse                       // as After
	KindAccess                     // subject, key
	KindClause                     // perhaps Arguments or a `when` Binary, perhaps Body
	KindBody                       // expressions
	KindFn                         // Clauses
)

// Node is one node of a Tree. Its layout is that of flat_node in parse.h.
type Node struct {
	Kind Kind
	// Broken is set when a syntax error is in the node, or was repaired there.
	Broken bool
	token  uint16
	Span
	tokenStart   int32
	first, count int32
}

// Operator returns the node's first piece of punctuation, which is the operator of a Unary or
// a Binary, and the opening quote of a String.
func (n *Node) Operator() string { return tokenNames[n.token] }

// OperatorSpan returns the place of Operator.
func (n *Node) OperatorSpan() Span {
	start := min(max(n.Start, n.tokenStart), n.End)
	return Span{start, min(n.End, start+int32(len(n.Operator())))}
}

// Tree is a parsed text. It is immutable, and holds no C memory.
type Tree struct {
	Text        string
	Annotations []Annotation  // in order
	Comments    []Span        // in order; the lines of annotations are among them
	Errors      []SyntaxError // in the Elixir, one for each fault
	TooDeep     []Span        // the nodes of KindTooDeep, in order
	// Refused is set when the text is past a limit. The tree is then empty.
	Refused *SyntaxError

	nodes []Node // the children of a node are adjacent, and the root is last
}

// Root returns the node that holds all others.
func (t *Tree) Root() *Node { return &t.nodes[len(t.nodes)-1] }

// Children returns the children of n, which the caller must not change.
func (t *Tree) Children(n *Node) []Node {
	return t.nodes[n.first : n.first+n.count : n.first+n.count]
}

// Source returns the text of n.
func (t *Tree) Source(n *Node) string { return t.Text[n.Start:n.End] }
