package main

import "errors"

func solve(con console, args []string) error {
	flags := newFlags(usage{about: "Finds the front."})
	if _, err := flags.parse(con, args); err != nil {
		return err
	}
	return errors.New("solving is not wired yet")
}
