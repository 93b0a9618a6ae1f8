# A differentiator; an even size lets it work up to half the sample rate.
type: differentiator
fir:
  window: hamming
  size: 16
