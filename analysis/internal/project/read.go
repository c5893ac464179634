package project

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf8"
	"unsafe"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
)

// MaxFileSize is the most that is read of one file: about 100,000 lines.
const MaxFileSize = 4 << 20

// ByteOrderMark is dropped from the start of a file, and takes no column.
const ByteOrderMark = "\uFEFF"

// Read returns a file's contents, cut off one byte past MaxFileSize.
func Read(path string) (string, error) {
	data, err := readRegular(path)
	return unsafe.String(unsafe.SliceData(data), len(data)), err // nothing else holds data
}

func readRegular(path string) ([]byte, error) {
	// Opening a pipe would wait for its writer.
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() {
		return nil, errors.New("not a regular file")
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	// The byte past its size shows whether the file has grown, or never told its size.
	data := make([]byte, min(info.Size(), MaxFileSize)+1)
	n, err := io.ReadFull(file, data)
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return data[:n], nil
	} else if err != nil {
		return nil, err
	}
	rest, err := io.ReadAll(io.LimitReader(file, int64(MaxFileSize+1-n)))
	return append(data, rest...), err
}

// Decode returns contents as source text. If they cannot be checked it also says why, and the text
// is then only good for showing the place.
func Decode(contents string) (text string, refusal *ir.Problem) {
	if len(contents) > MaxFileSize {
		message := fmt.Sprintf("this file is larger than %d MiB, so it is not checked", MaxFileSize>>20)
		return "", &ir.Problem{Code: string(diag.TooComplex), Message: message}
	}
	if encoding := wideEncoding(contents); encoding != "" {
		return "", syntaxAt(0, 0, "this file is "+encoding+", not UTF-8; save it as UTF-8")
	}
	text = strings.TrimPrefix(contents, ByteOrderMark)
	if !utf8.ValidString(text) {
		at := firstInvalid(text)
		message := fmt.Sprintf("this file is not UTF-8: byte 0x%02X may be Latin-1 or Windows-1252; save it as UTF-8", text[at])
		return strings.ToValidUTF8(text, "\uFFFD"), syntaxAt(at, at+len("\uFFFD"), message)
	}
	if at := strings.IndexByte(text, '\r'); at >= 0 && !strings.Contains(text, "\n") && strings.TrimSpace(text[at:]) != "" {
		return text[:at], syntaxAt(at, at, "the lines of this file end in CR alone; save it with LF or CRLF line ends")
	}
	return text, nil
}

func syntaxAt(start, end int, message string) *ir.Problem {
	return &ir.Problem{Code: string(diag.Syntax), Span: ir.Span{Start: int32(start), End: int32(end)}, Message: message}
}

// wideEncoding recognises UTF-16 and UTF-32 by their mark, or by the zeros in their first ASCII characters.
func wideEncoding(s string) string {
	switch {
	case strings.HasPrefix(s, "\xFF\xFE\x00\x00"), strings.HasPrefix(s, "\x00\x00\xFE\xFF"):
		return "UTF-32"
	case strings.HasPrefix(s, "\xFF\xFE"), strings.HasPrefix(s, "\xFE\xFF"):
		return "UTF-16"
	case len(s) < 4:
		return ""
	case s[1] == 0 && s[2] == 0 && (s[0] == 0) != (s[3] == 0):
		return "UTF-32"
	case s[0] == 0 && s[1] != 0 && s[2] == 0, s[0] != 0 && s[1] == 0 && s[3] == 0:
		return "UTF-16"
	}
	return ""
}

func firstInvalid(s string) int {
	for at, r := range s {
		if r == utf8.RuneError && !strings.HasPrefix(s[at:], "\uFFFD") {
			return at
		}
	}
	return len(s)
}

// IsTemplate reports whether a file is a generator's EEx template that only has the name of Elixir
// source. Real source holds `<%` too, in sigils, so it must also fail to parse, and either live
// where templates do or name its module with a tag.
func IsTemplate(file *ir.File) bool {
	broken := false
	for _, problem := range file.Problems {
		broken = broken || problem.Code == string(diag.Syntax)
	}
	if !broken || !strings.Contains(file.Text, "<%") {
		return false
	}
	for line := range strings.Lines(file.Text) {
		if strings.HasPrefix(line, "<%") || strings.HasPrefix(line, "defmodule ") && strings.Contains(line, "<%") {
			return true
		}
	}
	root := FindRoot(file.Path)
	dir := filepath.Dir(file.Path)
	if root.Mix {
		dir = dir[len(root.Dir):]
	}
	return strings.Contains(filepath.ToSlash(dir)+"/", "/templates/")
}
