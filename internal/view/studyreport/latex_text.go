package studyreport

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
)

var latexSymbols = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\textasciicircum{}`, '~': `\textasciitilde{}`, '<': `\textless{}`, '>': `\textgreater{}`, '|': `\textbar{}`,
	'[': "{[}", ']': "{]}", '*': "{*}", // any of these would continue the \\ of the row before
	'−': "$-$", '≈': `$\approx$`, '±': `$\pm$`, '×': `$\times$`, 'µ': `$\mu$`, '–': "--", '—': "---", '’': "'", '\u00a0': "~",
	'ß': `\ss{}`, 'ø': `\o{}`, 'Ø': `\O{}`, 'ł': `\l{}`, 'Ł': `\L{}`, 'æ': `\ae{}`, 'Æ': `\AE{}`, 'œ': `\oe{}`, 'Œ': `\OE{}`, 'ı': `\i{}`,
}

// latexGreek spells the letters from Α and from α, in Unicode's order. Plain LaTeX has them only
// in mathematics, and has no names for those that look like Latin letters.
var latexGreek = map[rune][]string{
	'Α': strings.Fields(`\mathrm{A} \mathrm{B} \Gamma \Delta \mathrm{E} \mathrm{Z} \mathrm{H} \Theta \mathrm{I} \mathrm{K} \Lambda \mathrm{M} \mathrm{N} ` +
		`\Xi \mathrm{O} \Pi \mathrm{P} \Sigma \Sigma \mathrm{T} \Upsilon \Phi \mathrm{X} \Psi \Omega`),
	'α': strings.Fields(`\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu ` +
		`\xi o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega`),
}

// latexAccents gives the command of a combining mark, in text and in mathematics.
var latexAccents = map[rune]struct{ text, math string }{
	'\u0300': {"\\`", `\grave`}, '\u0301': {`\'`, `\acute`}, '\u0302': {`\^`, `\hat`}, '\u0303': {`\~`, `\tilde`},
	'\u0304': {`\=`, `\bar`}, '\u0306': {`\u`, `\breve`}, '\u0307': {`\.`, `\dot`}, '\u0308': {`\"`, `\ddot`},
	'\u030a': {text: `\r`}, '\u030b': {text: `\H`}, '\u030c': {`\v`, `\check`}, '\u0327': {text: `\c`},
}

// latexLetters returns each character of a text as LaTeX that needs no package.
func latexLetters(text string) (letters []string) {
	for _, r := range norm.NFC.String(escape.Text(text)) {
		letters = append(letters, latexLetter(r))
	}
	return letters
}

func latexText(text string) string { return strings.Join(latexLetters(text), "") }

func latexLetter(r rune) string {
	if symbol, ok := latexSymbols[r]; ok {
		return symbol
	}
	if r <= unicode.MaxASCII {
		return string(r)
	}
	if letter, ok := latexAccented([]rune(norm.NFD.String(string(r)))); ok {
		return letter
	}
	// XeLaTeX and LuaLaTeX, which define \Umathchar, can set any script. To pdfLaTeX it is a fatal error.
	return fmt.Sprintf(`\ifdefined\Umathchar %c\else{[U+%04X]}\fi{}`, r, r)
}

// latexAccented spells a Latin or Greek letter with the combining marks that follow it.
func latexAccented(decomposed []rune) (letter string, ok bool) {
	base, greek := decomposed[0], false
	letter = string(base)
	for first, names := range latexGreek {
		if i := int(base - first); i >= 0 && i < len(names) {
			letter, greek = names[i], true
		}
	}
	if !greek && (base > unicode.MaxASCII || !unicode.IsLetter(base)) {
		return "", false
	}
	for _, mark := range decomposed[1:] {
		command := latexAccents[mark].text
		if greek {
			command = latexAccents[mark].math
		}
		if command == "" {
			return "", false
		}
		letter = command + "{" + letter + "}"
	}
	if greek {
		letter = "$" + letter + "$"
	}
	return letter, true
}

// latexWidth estimates the width of one of [latexLetters], in points at \scriptsize. It errs on the wide side.
func latexWidth(letter string) float64 {
	switch {
	case strings.HasPrefix(letter, `\ifdefined`):
		return 42
	case len(letter) > 1, strings.ContainsAny(letter, "MWm@+="):
		return 8
	case strings.ContainsAny(letter, " .,:;()-il"):
		return 3
	case unicode.IsUpper(rune(letter[0])), letter == "w":
		return 6.2
	}
	return 4.3
}
