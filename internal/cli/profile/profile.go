// Package profile writes the CPU and memory profiles that flags ask for.
package profile

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"runtime"
	"runtime/pprof"
)

// Files names the profiles to write. The zero value writes none.
type Files struct {
	cpu, memory file
}

type file struct {
	path string
	out  *os.File
}

// Bind defines -cpuprofile and -memprofile.
func (f *Files) Bind(flags *flag.FlagSet) {
	flags.StringVar(&f.cpu.path, "cpuprofile", "", "write a CPU profile of the search and the saving to this `file`")
	flags.StringVar(&f.memory.path, "memprofile", "", "write a profile of the memory allocated to this `file`")
}

// Start creates the files, so that a bad path is found before the work, and begins to profile.
func (f *Files) Start() (err error) {
	for _, p := range []*file{&f.cpu, &f.memory} {
		if p.path != "" && err == nil {
			p.out, err = os.Create(p.path)
		}
	}
	if f.cpu.out != nil && err == nil {
		err = pprof.StartCPUProfile(f.cpu.out)
	}
	if err != nil {
		f.Discard()
		return fmt.Errorf("cannot write a profile: %w", err)
	}
	return nil
}

// Stop completes the files.
func (f *Files) Stop() (err error) {
	if f.cpu.out != nil {
		pprof.StopCPUProfile()
		err = f.cpu.out.Close()
	}
	if f.memory.out != nil {
		runtime.GC() // the profile is as of the last collection
		err = errors.Join(err, pprof.Lookup("allocs").WriteTo(f.memory.out, 0), f.memory.out.Close())
	}
	return err
}

// Discard stops profiling and removes the files.
func (f *Files) Discard() {
	_ = f.Stop() // the error that led here matters more
	for _, p := range []file{f.cpu, f.memory} {
		if info, err := os.Lstat(p.path); p.out != nil && err == nil && info.Mode().IsRegular() {
			_ = os.Remove(p.path)
		}
	}
}
