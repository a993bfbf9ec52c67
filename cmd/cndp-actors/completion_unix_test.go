//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

// completers are scripts that load the completion in the file named script, and print what their shell offers for each line of the file named lines.
var completers = map[string]string{
	"bash": `source ./script
		while IFS= read -r line; do
			read -ra COMP_WORDS <<<"$line"
			[[ $line == *' ' ]] && COMP_WORDS+=('')
			COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
			_cndp_actors
			(IFS=,; echo "${COMPREPLY[*]}")
		done <lines`,
	"fish": `source ./script
		while read -l line
			echo (complete -C "$line" | string replace -r '/?(\t.*)?$' '' | string join ,)
		end <lines`,
}

func TestShellsComplete(t *testing.T) {
	offers := [][2]string{
		{"pi", "pick"},
		{"-gene", "-generations"},
		{"-instance BA25", "BA2500"},
		{"-seed 1 -clock ", "real,virtual"},
		{"-schedule ", "async,lockstep,simulated"},
		{"-algorithm i-", "i-dmoea-ec,i-moead"},
		{"-format gml", "gml"},
		{"-graph roa", "road map.csv,roads"},
		{"-seed ", ""},
		{"pick -kn", "-knee"},
		{"pick -knee roa", "roads"},
		{"pick roads -format js", "json"},
		{"study -plot ", "png,svg"},
		{"completion ", "bash,fish,zsh"},
		{"help distu", "disturbances"},
	}
	for shell, completer := range completers {
		t.Run(shell, func(t *testing.T) {
			if _, err := exec.LookPath(shell); err != nil {
				t.Skipf("%s is not installed", shell)
			}
			dir, lines := t.TempDir(), ""
			for _, offer := range offers {
				lines += program + " " + offer[0] + "\n"
			}
			for name, text := range map[string]string{
				"script": expectRun(t, statusDone, "complete", "completion", shell), "lines": lines, "road map.csv": "",
			} {
				must.Succeed(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600))
			}
			must.Succeed(t, os.Mkdir(filepath.Join(dir, "roads"), 0o700))
			args := []string{"-c", completer}
			if shell == "fish" {
				args = append([]string{"--no-config"}, args...)
			}
			command := exec.Command(shell, args...)
			command.Dir, command.Env = dir, append(os.Environ(), "HOME="+t.TempDir())
			printed := strings.Split(string(must.Value(command.CombinedOutput())(t)), "\n")
			if len(printed) != len(offers)+1 {
				t.Fatalf("the shell printed %q", printed)
			}
			for i, offer := range offers {
				if got := strings.Join(slices.Sorted(strings.SplitSeq(printed[i], ",")), ","); got != offer[1] {
					t.Errorf("%q: got %q, want %q", offer[0], got, offer[1])
				}
			}
		})
	}
}

// Zsh completes only on a terminal, so its script is checked for syntax, and for every flag as the others are.
func TestZshReadsItsScript(t *testing.T) {
	if _, err := exec.LookPath("zsh"); err != nil {
		t.Skip("zsh is not installed")
	}
	command := exec.Command("zsh", "-fn")
	command.Stdin = strings.NewReader(expectRun(t, statusDone, "#compdef", "completion", "zsh"))
	if said, err := command.CombinedOutput(); err != nil {
		t.Errorf("%v: %s", err, said)
	}
}

func TestEveryScriptHasEveryFlag(t *testing.T) {
	expectRun(t, statusBadInput, "bash, fish, zsh", "completion", "csh")
	for shell, prefix := range map[string]string{"bash": " -", "fish": " -o ", "zsh": "'*-"} {
		script := expectRun(t, statusDone, "", "completion", shell)
		for _, command := range append(commandNames(), "") {
			for _, name := range flagsIn(helpFlag, expectRun(t, statusDone, "Usage:", strings.Fields(command+" -h all")...)) {
				if !strings.Contains(script, prefix+name[1:]) {
					t.Errorf("the script for %s lacks %s %s", shell, command, name)
				}
			}
		}
	}
}
