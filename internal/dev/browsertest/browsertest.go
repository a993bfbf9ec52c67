// Package browsertest opens the program's pages in headless Chromium, for tests.
package browsertest

import (
	"context"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"github.com/cndp-actors/cndp-actors/internal/dev/long"
)

// patience bounds the life of a page, so that a test fails instead of hanging.
const patience = 2 * time.Minute

// lastWord marks the end of a page's console messages.
const lastWord = "browsertest: done"

// Page is an open page. Its methods end the test when they fail.
type Page struct {
	t   testing.TB
	ctx context.Context
}

// Open loads an HTML file, or a page that the test serves on 127.0.0.1, in a window of
// 1280 by 900 pixels. The browser can reach no other host. The test is skipped under -short,
// or if no browser is installed. It fails at its end if the page logged an error or a warning, or threw.
func Open(t testing.TB, path string) *Page {
	t.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(browser(t)),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
	)
	ctx, stopClock := context.WithTimeout(context.Background(), patience)
	t.Cleanup(stopClock)
	ctx, stopBrowser := chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(stopBrowser)
	ctx, closeTab := chromedp.NewContext(ctx)
	t.Cleanup(closeTab)

	p := &Page{t: t, ctx: ctx}
	messages := chromedp.Console(ctx)
	p.Resize(1280, 900)
	p.Visit(path)
	t.Cleanup(func() {
		p.Run(`console.debug("` + lastWord + `")`)
		for m, err := range messages {
			switch {
			case err != nil:
				t.Errorf("reading the browser's console: %v", err)
				return
			case m.Text == lastWord:
				return
			case m.Type == chromedp.ConsoleError, m.Type == chromedp.ConsoleWarning, m.IsException():
				t.Errorf("browser console, line %d: %s", m.Line+1, m)
			}
		}
	})
	return p
}

func browser(t testing.TB) string {
	t.Helper()
	long.Skip(t)
	for _, name := range []string{
		"chromium", "chromium-browser", "google-chrome", "chrome",
		"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
	} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	t.Skip("no Chromium or Chrome is installed, so the page was not tested")
	return ""
}

// Visit loads another page in the same window, which is quicker than [Open].
func (p *Page) Visit(path string) {
	p.t.Helper()
	if strings.HasPrefix(path, "http://127.0.0.1:") {
		do(p, "loading "+path, chromedp.Navigate(path))
		return
	}
	path, err := filepath.Abs(path)
	if err != nil {
		p.t.Fatal(err)
	}
	address := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}
	do(p, "loading "+path, chromedp.Navigate(address.String()))
}

// Resize sets the window's size in pixels.
func (p *Page) Resize(width, height int64) {
	p.t.Helper()
	do(p, "resizing", chromedp.EmulateViewport(width, height))
}

// PreferDark sets whether the system asks for dark pages.
func (p *Page) PreferDark(dark bool) {
	p.t.Helper()
	scheme := &emulation.MediaFeature{Name: "prefers-color-scheme", Value: "light"}
	if dark {
		scheme.Value = "dark"
	}
	params := emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{scheme}}
	if _, err := chromedp.Call(p.ctx, emulation.SetEmulatedMedia, params); err != nil {
		p.t.Fatalf("setting the colour scheme: %v", err)
	}
}

// CheckModesAndWidths shows the page in light and dark mode, at 1280 and at 390 pixels, where it leaves
// it. It fails unless the background follows the mode and the page fits the width, and takes a screenshot of each.
func (p *Page) CheckModesAndWidths(name string) {
	p.t.Helper()
	for _, width := range []int64{1280, 390} {
		p.Resize(width, 900)
		for _, mode := range []string{"dark", "light"} {
			p.PreferDark(mode == "dark")
			p.Run(`new Promise(drawn => requestAnimationFrame(() => setTimeout(drawn)))`)
			red := Eval[int](p, `Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)[0])`)
			if taken := Eval[int64](p, "document.documentElement.scrollWidth"); taken > width || red < 128 != (mode == "dark") {
				p.t.Errorf("in %s mode at %d pixels, %s is %d wide and its background has a red of %d", mode, width, name, taken, red)
			}
			p.Screenshot(fmt.Sprintf("%s-%s-%d", name, mode, width))
		}
	}
}

// Eval returns the value of a JavaScript expression, awaited if it is a promise.
func Eval[T any](p *Page, expression string) T {
	p.t.Helper()
	return do(p, expression, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
}

// Run runs JavaScript for its effect.
func (p *Page) Run(script string) {
	p.t.Helper()
	Eval[chromedp.Void](p, script)
}

// Wait returns once a JavaScript expression is truthy.
func (p *Page) Wait(expression string) {
	p.t.Helper()
	for !Eval[bool](p, "Boolean("+expression+")") {
		time.Sleep(20 * time.Millisecond)
	}
}

// Text returns the text in the first element that a CSS selector matches.
func (p *Page) Text(selector string) string {
	p.t.Helper()
	return do(p, "reading "+selector, chromedp.TextContent(chromedp.CSS(selector)))
}

// Click clicks the first element that a CSS selector matches.
func (p *Page) Click(selector string) {
	p.t.Helper()
	do(p, "clicking "+selector, chromedp.Click(chromedp.CSS(selector)))
}

// ClickAt clicks a point of the window.
func (p *Page) ClickAt(x, y float64) {
	p.t.Helper()
	do(p, "clicking a point", chromedp.MouseClickXY(x, y))
}

// Set gives a control the value of a JavaScript expression, in which e is the control, as a user would.
func (p *Page) Set(selector, value string) {
	p.t.Helper()
	p.Run(fmt.Sprintf(`{ const e = document.querySelector(%q); e.value = %s; e.dispatchEvent(new Event("input", {bubbles: true})); }`, selector, value))
}

// Press focuses an element and types keys; chromedp's package kb names the special ones.
func (p *Page) Press(selector, keys string) {
	p.t.Helper()
	do(p, "typing in "+selector, chromedp.Steps(chromedp.Focus(chromedp.CSS(selector)), chromedp.KeyEvent(keys)))
}

// Screenshot saves the whole page as NAME.png in the folder that the variable
// CNDP_SCREENSHOTS names. Without the variable it does nothing.
func (p *Page) Screenshot(name string) {
	p.t.Helper()
	dir := os.Getenv("CNDP_SCREENSHOTS")
	if dir == "" {
		return
	}
	png := do(p, "taking a screenshot", chromedp.FullScreenshot(100))
	if err := os.WriteFile(filepath.Join(dir, name+".png"), png, 0o666); err != nil {
		p.t.Fatal(err)
	}
}

func do[T any](p *Page, what string, action chromedp.Action[T]) T {
	p.t.Helper()
	value, err := chromedp.Run(p.ctx, action)
	if err != nil {
		p.t.Fatalf("%s: %v", what, err)
	}
	return value
}
