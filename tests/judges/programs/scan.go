// The tokens of go/scanner, with the values of go/constant. See ../src/program.rs.
package main

import (
	"bufio"
	"bytes"
	"fmt"
	"go/constant"
	"go/scanner"
	"go/token"
	"io"
	"math"
	"os"
)

func main() {
	in, out := bufio.NewReader(os.Stdin), bufio.NewWriter(os.Stdout)
	for {
		var length int
		if _, err := fmt.Fscanln(in, &length); err != nil {
			return
		}
		source := make([]byte, length)
		if _, err := io.ReadFull(in, source); err != nil {
			panic(err)
		}
		fmt.Fprintln(out, judge(source, out))
		out.Flush()
	}
}

func judge(source []byte, out io.Writer) string {
	var lexer scanner.Scanner
	file := token.NewFileSet().AddFile("", -1, len(source))
	lexer.Init(file, source, nil, 0)
	for {
		position, kind, text := lexer.Scan()
		if lexer.ErrorCount > 0 {
			return "invalid"
		} else if kind == token.EOF {
			return "valid"
		} else if text == "" {
			text = kind.String()
		}
		start := file.Offset(position)
		end := min(start+len(text), len(source))
		if text[0] == '`' { // Its text has lost any carriage returns.
			end = start + 2 + bytes.IndexByte(source[start+1:], '`')
		}
		fmt.Fprintln(out, start, end, class(kind), value(kind, text))
	}
}

func class(kind token.Token) string {
	switch {
	case kind == token.IDENT:
		return "identifier"
	case kind == token.STRING:
		return "string"
	case kind.IsLiteral():
		return "constant"
	case kind.IsKeyword():
		return "keyword"
	}
	return "mark"
}

func value(kind token.Token, text string) string {
	if !kind.IsLiteral() || kind == token.IDENT {
		return ""
	}
	exact := constant.MakeFromLiteral(text, kind, 0)
	switch {
	case exact.Kind() == constant.Unknown:
		return ""
	case kind == token.STRING:
		return fmt.Sprintf("s%x", constant.StringVal(exact))
	case kind == token.CHAR:
		code, _ := constant.Int64Val(exact)
		return fmt.Sprintf("s%x", string(rune(code)))
	case kind == token.INT && constant.BitLen(exact) < 128:
		return "i" + exact.ExactString()
	case kind == token.IMAG:
		exact = constant.Imag(exact)
	}
	if nearest, _ := constant.Float64Val(exact); kind != token.INT && !math.IsInf(nearest, 0) {
		return fmt.Sprintf("f%x", math.Float64bits(nearest))
	}
	return ""
}
