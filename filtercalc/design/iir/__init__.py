"""IIR methods. Each module here but `core` registers one."""
