package reader

import "hash/maphash"

// A container is a section, a list or an object that is being filled.
type container struct {
	node  Value
	free  Value // where the next entry goes
	count int

	sketch uint64   // a bit for each name, which spares most searches
	index  []uint64 // past mostUnindexed names, a hash table of a hash and a Value in each slot

	key       token // of a section, or of the member at hand
	separator token // the last one, if an entry stands before it
	hasEntry  bool  // since the opener or the last separator
	isTaken   bool  // a section whose name its parent has already
	isDropped bool  // such a section, or one within it
}

const mostUnindexed = 24

var seed = maphash.MakeSeed()

func (l *listener) top() *container { return &l.open[len(l.open)-1] }

// set makes this the value at hand, which becomes an entry only through accept.
func (l *listener) set(kind Kind, offset int32, bits uint64) {
	// As two statements, these write only the length, and so need no write barrier.
	l.unset()
	l.tree.nodes = append(l.tree.nodes, node{kind: kind, offset: offset, size: 1, bits: bits})
}

func (l *listener) unset()         { l.tree.nodes = l.tree.nodes[:l.top().free] }
func (l *listener) hasValue() bool { return len(l.tree.nodes) > int(l.top().free) }

func (l *listener) push(kind Kind, offset int32) {
	l.set(kind, offset, 0)
	node := l.top().free
	l.open = append(l.open, container{node: node, free: node + 1})
}

// pop makes the innermost container the value at hand.
func (l *listener) pop() {
	c := l.top()
	node := &l.tree.nodes[c.node]
	node.size, node.bits = int32(c.free-c.node), uint64(c.count)
	l.open = l.open[:len(l.open)-1]
}

func (c *container) accept(t *Tree) {
	c.free = t.Next(c.free)
	c.count++
}

// claim names the value at hand. It returns the entry that has the name already, or else Root.
func (c *container) claim(t *Tree, name span, key token) Value {
	node := &t.nodes[c.free]
	node.name, node.keyStart = name, key.start
	text := t.textIn(name)
	if c.count >= mostUnindexed {
		return c.claimInIndex(t, text)
	}
	bit := uint64(1)
	if text != "" {
		bit <<= (uint(len(text))*11 + uint(text[0])*5 + uint(text[len(text)-1])) % 64
	}
	if c.sketch&bit != 0 {
		for entry := c.node + 1; entry < c.free; entry = t.Next(entry) {
			if t.Name(entry) == text {
				return entry
			}
		}
	}
	c.sketch |= bit
	return Root
}

func (c *container) claimInIndex(t *Tree, name string) Value {
	if c.index == nil {
		c.index = make([]uint64, 256)
		for entry := c.node + 1; entry < c.free; entry = t.Next(entry) {
			c.insert(maphash.String(seed, t.Name(entry))<<32 | uint64(entry))
		}
	} else if old := c.index; c.count*2 > len(old) {
		c.index = make([]uint64, len(old)*4)
		for _, slot := range old {
			if slot != 0 {
				c.insert(slot)
			}
		}
	}
	hash, mask := maphash.String(seed, name)<<32>>32, uint64(len(c.index)-1)
	i := hash & mask
	for ; c.index[i] != 0; i = (i + 1) & mask {
		if entry := Value(uint32(c.index[i])); c.index[i]>>32 == hash && t.Name(entry) == name {
			return entry
		}
	}
	c.index[i] = hash<<32 | uint64(c.free)
	return Root
}

func (c *container) insert(slot uint64) {
	mask := uint64(len(c.index) - 1)
	i := slot >> 32 & mask
	for c.index[i] != 0 {
		i = (i + 1) & mask
	}
	c.index[i] = slot
}
