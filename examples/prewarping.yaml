# Your own H(s), whose resonance at 3 rad/s the bilinear transform is to leave in its place.
period: 0.5 s
iir:
  analog: (s + 0.2)/((s + 0.2)^2 + 9)
  prewarp: 3 rad/s
