# The first half of the population is down for the whole run.
- down: 0%-50%
