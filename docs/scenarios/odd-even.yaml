# Neighbours are cut apart for the whole run: even membranes from odd ones.
- cut: [all/2, 1-/2]
