# The population is cut in two for the middle half of the run.
- from: 25%
  to: 75%
  cut: [0%-50%, 50%-100%]
