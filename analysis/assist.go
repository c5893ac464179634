package analysis

import (
	"slices"
	"sync"

	"github.com/rowls/rowls/analysis/internal/assist"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/prelude"
	"github.com/rowls/rowls/grammar"
)

// Edit replaces the bytes from Start up to End with Text.
type Edit = assist.Edit

// NameKind is what a Completion or a Symbol names.
type NameKind = assist.Kind

// The kinds of name.
const (
	NameKey       = assist.KindKey
	NameVariable  = assist.KindVariable
	NameAttribute = assist.KindAttribute
	NameFunction  = assist.KindFunction
	NameMacro     = assist.KindMacro
	NameModule    = assist.KindModule
	NameStruct    = assist.KindStruct
	NameProtocol  = assist.KindProtocol
	NameType      = assist.KindType
	NameCallback  = assist.KindCallback
	NameTest      = assist.KindTest
	NameKeyword   = assist.KindKeyword
)

// assist returns a view of a file. One that the snapshot does not have looks empty.
func (s *Snapshot) assist(path string) *assist.View {
	file := s.file(path)
	if file == nil {
		file = &ir.File{Path: path}
	}
	return &assist.View{
		Project:          s.index,
		Engine:           s.engine,
		File:             file,
		Tree:             sync.OnceValue(func() *grammar.Tree { return grammar.Parse(file.Text) }),
		With:             func(text string) *assist.View { return s.with(path, text).assist(path) },
		DeclareSignature: s.declareSignature,
		ModuleNames:      func() []string { return slices.Concat(prelude.Names(), s.finder.Names()) },
	}
}
