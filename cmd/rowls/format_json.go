package main

import (
	"bytes"
	"encoding/json"
)

type jsonFinding struct {
	File      string `json:"file"`
	Line      int    `json:"line"`
	Column    int    `json:"column"`
	EndLine   int    `json:"end_line"`
	EndColumn int    `json:"end_column"`
	Severity  string `json:"severity"`
	Code      string `json:"code"`
	Message   string `json:"message"`
}

func writeJSON(out *bytes.Buffer, r *report) error {
	findings := make([]jsonFinding, len(r.diagnostics))
	for i, d := range r.diagnostics {
		findings[i] = jsonFinding{
			File: r.name(d.Path), Line: d.Start.Line, Column: d.Start.Column, EndLine: d.End.Line, EndColumn: d.End.Column,
			Severity: string(d.Severity), Code: d.Code, Message: d.Message,
		}
	}
	return encodeJSON(out, findings)
}

func encodeJSON(out *bytes.Buffer, value any) error {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}
