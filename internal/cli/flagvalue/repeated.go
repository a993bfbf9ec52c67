package flagvalue

import "flag"

// Repeated returns a flag that may be given several times. It joins the values
// with commas, so that its text, given once, sets it to the same again.
func Repeated(list *string) flag.Value { return (*repeated)(list) }

type repeated string

func (v *repeated) Set(text string) error {
	if *v != "" && text != "" {
		*v += ","
	}
	*v += repeated(text)
	return nil
}

func (v *repeated) String() string { return string(*v) }
