"""An FIR design with its measurements and worked steps."""
