"""Problems as task sheets state them, each with the answer that SciPy gives."""
