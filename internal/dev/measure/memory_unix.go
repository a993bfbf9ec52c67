//go:build unix

package main

import (
	"os"
	"runtime"
	"syscall"
)

// peakMemory returns the most resident bytes that an ended process had.
func peakMemory(state *os.ProcessState) int64 {
	unit := 1024.0
	if runtime.GOOS == "darwin" {
		unit = 1
	}
	return int64(unit * float64(state.SysUsage().(*syscall.Rusage).Maxrss))
}

// forgetPeakMemory resets this process's own peak, which Linux passes on to a child as its first.
func forgetPeakMemory() error {
	if runtime.GOOS != "linux" {
		return nil
	}
	return os.WriteFile("/proc/self/clear_refs", []byte("5"), 0)
}
