package budget

import (
	"errors"
	"testing"
)

func TestSpendingStopsAtTheLimit(t *testing.T) {
	b := For(1000)
	if err := b.Spend(Base); err != nil || b.Left() != 1000*PerByte {
		t.Fatalf("error %v, with %d bytes left", err, b.Left())
	}
	for _, bytes := range []int64{1000*PerByte + 1, -1} {
		if err := b.Spend(bytes); !errors.Is(err, ErrExceeded) {
			t.Errorf("spending %d bytes gives %v", bytes, err)
		}
	}
	if err := b.Spend(1000 * PerByte); err != nil || b.Left() != 0 {
		t.Errorf("error %v, with %d bytes left", err, b.Left())
	}
	if err := (*Budget)(nil).Spend(1 << 50); err != nil {
		t.Errorf("a nil budget gives %v", err)
	}
}
