// Package must ends a test when a step that it only relies on fails.
package must

// Test is a test, a benchmark or one round of a property test.
type Test interface {
	Helper()
	Fatal(args ...any)
}

// Succeed ends the test if err is not nil.
func Succeed(t Test, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Value takes both results of a call, as in must.Value(os.ReadFile(path))(t).
// The test comes second because Go lets a call with two results be an argument only by itself.
func Value[T any](value T, err error) func(Test) T {
	return func(t Test) T {
		t.Helper()
		Succeed(t, err)
		return value
	}
}
