// Package result keeps a run's folder: it claims the folder before the search,
// saves the run in it, and opens the run again.
//
//	folder, err := result.Claim(options, input) // an error here is bad input
//	defer folder.Close()
//	found, err := actors.Run(ctx, input.Problem, cfg, actors.WithOverhead(folder.Estimate))
//	saved, err := folder.Save(found, result.Program{Version: version, Config: settings})
package result

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"time"
	"unicode"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/view/report"
)

// The files of a run folder. The plot is front.svg or front.png.
const (
	ResultFile  = "result.json"
	FrontFile   = "front.csv"
	ReportFile  = "report.html"
	NetworkFile = "network.bin"
)

// defaultParent holds the folders of runs that name none.
const defaultParent = "runs"

// Options says where and how a run is saved. The zero value is the default.
type Options struct {
	Dir  string // empty: a new folder under runs/
	Plot report.PlotFormat
}

// Bind defines the flags -out and -plot.
func (o *Options) Bind(flags *flag.FlagSet) {
	flags.StringVar(&o.Dir, "out", o.Dir, "write the results in `DIR` (default: a new folder under runs/)")
	flags.Var(&o.Plot, "plot", "draw the front in this `FORMAT`: svg or png")
}

func (o Options) plotFile() string { return "front." + o.Plot.String() }

// Input is what a run searches.
type Input struct {
	Name    string
	Source  string // published, generated or file
	Problem *evaluator.Problem
	Labels  []string // one for each node, or nil
}

// Folder is a folder that belongs to one run.
type Folder struct {
	options   Options
	input     Input
	made      []string // the folders that Claim made, innermost first
	saved     bool
	listLimit int64   // on the bytes of all node lists
	meanID    float64 // the bytes that a node takes in a list

	// What does not depend on the front is done during the search.
	hash    func() string
	ids     func() *quotedIDs
	network func() error
}

// Claim reserves a folder for a run, and starts to write the network there. It
// fails if the folder cannot be written, or holds a file that the run would
// replace. The caller must call [Folder.Close].
func Claim(options Options, input Input) (*Folder, error) {
	f := &Folder{options: options, input: input, listLimit: maxListBytes}
	if err := f.claim(); err != nil {
		f.removeMade()
		return nil, err
	}
	f.prepare()
	return f, nil
}

// prepare starts on all that does not depend on the front.
func (f *Folder) prepare() {
	input := f.input
	g := input.Problem.Graph()
	for v := range evaluator.Node(g.Nodes()) {
		f.meanID += float64(len(g.ID(v))+len(`"",`)) / float64(g.Nodes())
	}
	f.hash = sync.OnceValue(g.Hash)
	f.ids = sync.OnceValue(func() *quotedIDs { return quoteIDs(g) })
	f.network = sync.OnceValue(func() error {
		f.hash()
		f.ids()
		return files.Write(f.file(NetworkFile), func(w io.Writer) error { return writeNetwork(w, input.Problem, input.Labels) })
	})
	go f.network() //nolint:errcheck // Save and Close wait for it, and Save reports its error.
}

// Path returns the folder's path.
func (f *Folder) Path() string { return f.options.Dir }

func (f *Folder) file(name string) string { return filepath.Join(f.Path(), name) }

// Close gives the folder back as it was found, unless a run was saved in it or can be resumed.
func (f *Folder) Close() {
	_ = f.network()
	if !f.saved && !f.resumable() {
		_ = os.Remove(f.file(NetworkFile)) // what stays behind is explained by the next Claim
		f.removeMade()
	}
}

func (f *Folder) claim() error {
	if f.Path() == "" {
		if err := f.makeDefault(); err != nil {
			return fmt.Errorf("cannot make a folder under %s: %w; name another with -out", defaultParent, files.Cause(err))
		}
	} else if err := f.makeAll(f.Path()); err != nil {
		return fmt.Errorf("cannot make the output folder %s: %w", f.Path(), files.Cause(err))
	}
	for _, name := range []string{ResultFile, FrontFile, ReportFile, f.options.plotFile()} {
		if _, err := os.Lstat(f.file(name)); err == nil {
			return fmt.Errorf("%s already holds %s, and a run never overwrites one; name another folder with -out", f.Path(), name)
		}
	}
	if f.resumable() {
		return fmt.Errorf("%s already holds a run that is under way or was stopped; go on with -resume, or name another folder with -out", f.Path())
	}
	// Of several runs that reach this point at once, one makes the file.
	mark, err := os.OpenFile(f.file(NetworkFile), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s already holds %s, of a run that is under way or was killed; name another folder with -out, or delete that file", f.Path(), NetworkFile)
	}
	if err != nil {
		return fmt.Errorf("cannot write in the output folder %s: %w", f.Path(), files.Cause(err))
	}
	return mark.Close()
}

// makeDefault makes runs/TIME-NAME, with a number after it if that is taken.
func (f *Folder) makeDefault() error {
	if err := os.MkdirAll(defaultParent, 0o777); err != nil {
		return err
	}
	base := filepath.Join(defaultParent, time.Now().Format("20060102-150405")+"-"+slug(f.input.Name))
	f.options.Dir = base
	for attempt := 2; ; attempt++ {
		err := os.Mkdir(f.Path(), 0o777)
		if err == nil {
			f.made = []string{f.Path()}
		}
		if !errors.Is(err, fs.ErrExist) {
			return err
		}
		f.options.Dir = fmt.Sprintf("%s-%d", base, attempt)
	}
}

func (f *Folder) makeAll(dir string) error {
	for dir := filepath.Clean(dir); dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Lstat(dir); !errors.Is(err, fs.ErrNotExist) {
			break
		}
		f.made = append(f.made, dir)
	}
	return os.MkdirAll(dir, 0o777)
}

func (f *Folder) removeMade() {
	for _, dir := range f.made {
		_ = os.Remove(dir) // fails, as it should, if anything else is in there
	}
}

// slug returns a part of a file name that needs no quotes in a shell.
func slug(name string) string {
	words := strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	if len(words) == 0 {
		return "graph"
	}
	letters := []rune(strings.Join(words, "-"))
	return string(letters[:min(len(letters), 40)])
}
