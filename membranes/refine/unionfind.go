package refine

// unionFind is the components of the restored nodes, as disjoint sets.
type unionFind struct {
	model *Model
	links []link
	roots []node // around the node last given to addedPairs
	stamp int32
}

type link struct {
	parent int32 // plus 1; minus the size for a root; 0 for a removed node
	stamp  int32
}

func newUnionFind(m *Model) *unionFind {
	return &unionFind{model: m, links: make([]link, len(m.weights))}
}

func (f *unionFind) root(v node) node {
	r := v
	for f.links[r].parent > 0 {
		r = f.links[r].parent - 1
	}
	if r != v {
		f.links[v].parent = r + 1
	}
	return r
}

// addedPairs returns the pairs that restoring v would add.
func (f *unionFind) addedPairs(v node) int64 {
	f.stamp++
	f.roots = f.roots[:0]
	size := int64(f.model.weights[v])
	added := pairs(int32(size))
	for _, u := range f.model.row(v) {
		if f.links[u].parent == 0 {
			continue
		}
		if r := f.root(u); f.links[r].stamp != f.stamp {
			f.links[r].stamp = f.stamp
			f.roots = append(f.roots, r)
			added -= size * int64(f.links[r].parent)
			size -= int64(f.links[r].parent)
		}
	}
	return added
}

// union restores v, which must be the node last given to addedPairs.
func (f *unionFind) union(v node) {
	f.links[v].parent = -f.model.weights[v]
	for _, r := range f.roots {
		if f.links[r].parent < f.links[v].parent {
			r, v = v, r
		}
		f.links[v].parent += f.links[r].parent
		f.links[r].parent = v + 1
	}
}
