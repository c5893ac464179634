package server

import (
	"encoding/json"
	"errors"
	"slices"
)

// capabilities is the part of the client's capabilities that the server acts on.
type capabilities struct {
	General struct{ PositionEncodings []string }
	Window  struct{ WorkDoneProgress bool }

	Workspace struct {
		Configuration          bool
		DidChangeConfiguration struct{ DynamicRegistration bool }
		DidChangeWatchedFiles  struct{ DynamicRegistration bool }
		InlayHint              struct{ RefreshSupport bool }
		WorkspaceEdit          struct {
			DocumentChanges         bool
			ChangeAnnotationSupport *struct{}
		}
	}

	TextDocument struct {
		PublishDiagnostics struct{ RelatedInformation bool }
		Hover              struct{ ContentFormat []string }
		Completion         struct {
			CompletionItem struct {
				DocumentationFormat []string
				LabelDetailsSupport bool
			}
		}
		SignatureHelp struct {
			SignatureInformation struct {
				DocumentationFormat  []string
				ParameterInformation struct{ LabelOffsetSupport bool }
			}
		}
		CodeAction struct {
			CodeActionLiteralSupport *struct{}
			IsPreferredSupport       bool
		}
		DocumentSymbol struct{ HierarchicalDocumentSymbolSupport bool }
		Formatting     struct{ DynamicRegistration bool }
		FoldingRange   struct{ RangeLimit int }
		Rename         struct{ PrepareSupport, HonorsChangeAnnotations bool }
	}
}

// countsBytes reports whether positions are in UTF-8, which saves both sides a conversion.
func (c *capabilities) countsBytes() bool {
	return slices.Contains(c.General.PositionEncodings, "utf-8")
}

// decodeLeniently decodes what fits and skips members of the wrong type: clients written in Lua or
// Lisp send an empty object as [] or null.
func decodeLeniently(raw []byte, into any) error {
	var mismatch *json.UnmarshalTypeError
	if err := json.Unmarshal(raw, into); len(raw) > 0 && !errors.As(err, &mismatch) {
		return err
	}
	return nil
}
