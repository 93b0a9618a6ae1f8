# Your own H(s), whose resonance at 3 rad/s the bilinear transform is to put at pi/3.
iir:
  analog: (s + 0.2)/((s + 0.2)^2 + 9)
  prewarp: {analog: 3 rad/s, digital: pi/3}
