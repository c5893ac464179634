package main

import (
	"bytes"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis"
	"github.com/rowls/rowls/docs/diagnostics"
)

// object is a JSON object. Its keys are written sorted, so the bytes are the same on every run.
type object = map[string]any

// In a SARIF message, braces are placeholders and `[a](b)` is a link.
var sarifText = strings.NewReplacer("{", "{{", "}", "}}", "](", "] (")

func writeSARIF(out *bytes.Buffer, r *report) error {
	codes := analysis.Codes()
	rules := make([]object, len(codes))
	for i, code := range codes {
		rules[i] = object{
			"id":               code,
			"shortDescription": object{"text": sarifText.Replace(pageSummary(code))},
			"help":             object{"text": sarifText.Replace(diagnostics.Page(code))},
		}
	}
	results := make([]object, len(r.diagnostics))
	for i, d := range r.diagnostics {
		level := "note"
		if d.Severity == analysis.SeverityError || d.Severity == analysis.SeverityWarning {
			level = string(d.Severity)
		}
		related := make([]object, len(d.Related))
		for j, other := range d.Related {
			related[j] = object{
				"id":               j + 1,
				"message":          object{"text": sarifText.Replace(other.Message)},
				"physicalLocation": r.sarifLocation(other.Place),
			}
		}
		results[i] = object{
			"ruleId":           d.Code,
			"ruleIndex":        slices.Index(codes, d.Code),
			"level":            level,
			"message":          object{"text": sarifText.Replace(strings.Join(append([]string{d.Message}, d.Notes...), "\n"))},
			"locations":        []object{{"physicalLocation": r.sarifLocation(d.Place)}},
			"relatedLocations": related,
		}
	}
	return encodeJSON(out, object{
		"$schema": "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json",
		"version": "2.1.0",
		"runs": []object{{
			"tool":       object{"driver": object{"name": "rowls", "version": buildVersion(), "rules": rules}},
			"columnKind": "unicodeCodePoints",
			"results":    results,
		}},
	})
}

func (r *report) sarifLocation(place analysis.Place) object {
	name := r.name(place.Path)
	uri := url.URL{Path: filepath.ToSlash(name)}
	if filepath.IsAbs(name) {
		uri.Scheme, uri.Path = "file", "/"+strings.TrimPrefix(uri.Path, "/")
	}
	return object{
		"artifactLocation": object{"uri": uri.String()},
		"region": object{
			"startLine": place.Start.Line, "startColumn": place.Start.Column,
			"endLine": place.End.Line, "endColumn": place.End.Column,
		},
	}
}

// pageSummary returns the paragraph after a page's title.
func pageSummary(code string) string {
	_, body, _ := strings.Cut(diagnostics.Page(code), "\n\n")
	paragraph, _, _ := strings.Cut(body, "\n\n")
	return strings.Join(strings.Fields(paragraph), " ")
}
