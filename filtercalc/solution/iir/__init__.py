"""An IIR or analog design with its measurements and worked steps."""
