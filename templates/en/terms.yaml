units:
  hz: Hz
  khz: kHz
  mhz: MHz
  db: dB
  rad: rad/s
  rad_squared: rad²/s²
  angle: rad
  s: s
  ms: ms
  us: µs
  rad_per_sample: rad/sample
  rad_per_sample_squared: rad²/sample²
  pi: ×π rad/sample
  cycles_per_sample: cycles/sample
math:
  tan: '\text{tan }'
  arctan: '\text{arctan}'
  lg: '\text{ log}_{10}'
  sinh: '\text{ sinh }'
  cosh: '\text{ cosh }'
  arsinh: '\text{ arsinh }'
  arcosh: '\text{arcosh }'
nouns:
  sample: sample, samples
  bit: bit, bits
  time: time, times
  digit: significant digit, significant digits
  multiplication: multiplication, multiplications
  delay: delay element, delay elements
  zero: zero, zeros
short:
  fir: FIR
  iir: IIR
  lowpass: LPF
  highpass: HPF
  bandpass: BPF
  bandstop: BSF
  pass: PB
  stop: SB
  transition: TB
long:
  fir: finite impulse response
  iir: infinite impulse response
  lowpass: low-pass filter
  highpass: high-pass filter
  bandpass: band-pass filter
  bandstop: band-stop filter
  differentiator: differentiator
  hilbert: Hilbert transformer
  unstated: filter
  multiband: multiband filter
  pass: passband
  stop: stopband
  transition: transition band
symbols:
  attenuation: attenuation at the frequency ${{ sym.f }}$
  passband_level: largest passband attenuation
  stopband_level: least stopband attenuation
  cutoff: cutoff frequency
  edges: passband and stopband edges
  rate: sample rate and sampling period
  omega: frequency in radians per sample
  analog_omega: analog angular frequency
  normalised: normalised frequency, $f/f_T$
  transfer: transfer function and frequency response
  impulse: impulse response
  gain: gain, the magnitude of the frequency response
  peak: peak gain
  least_gain: least gain in the ripple of a passband or, where it has none, at its edge
  signals: input and output samples
windows:
  rectangular: rectangular
  bartlett: Bartlett
  hann: Hann
  hamming: Hamming
  blackman: Blackman
  lanczos: Lanczos
  kaiser: Kaiser
  matlab-hanning: Hann, without zero ends
  triang: triangular, without zero ends
  equiripple: equiripple
  frequency-sampling: frequency sampling
# A window inside a sentence, where `windows` has its name for a table.
windows_in_text:
  matlab-hanning: Hann window without zero ends
  triang: triangular window without zero ends
  rectangular: >-
    {{ t('windows.rectangular') }} window
  bartlett: >-
    {{ t('windows.bartlett') }} window
  hann: >-
    {{ t('windows.hann') }} window
  hamming: >-
    {{ t('windows.hamming') }} window
  blackman: >-
    {{ t('windows.blackman') }} window
  lanczos: >-
    {{ t('windows.lanczos') }} window
  kaiser: >-
    {{ t('windows.kaiser') }} window
prototypes:
  butterworth: Butterworth
  chebyshev1: Chebyshev type I
  chebyshev2: Chebyshev type II
  elliptic: elliptic
  bessel: Bessel
methods:
  window: by the window method
  equiripple: by equiripple approximation
  frequency-sampling: by frequency sampling
  bilinear: by the bilinear transform
  impulse-invariance: by impulse invariance
  matched-z: by the matched z-transform
  backward-difference: by the backward difference
  pole-zero: by pole-zero placement
  tunable: by frequency shifting
  all-pass: by an all-pass substitution
forms: {direct: direct form, cascade: cascade form, parallel: parallel form}
