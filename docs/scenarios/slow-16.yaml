# Every eighth membrane, and its offspring, take 16 times as long.
- slow: all/8
  factor: 16
