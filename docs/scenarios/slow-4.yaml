# Every eighth membrane, and its offspring, take 4 times as long.
- slow: all/8
  factor: 4
