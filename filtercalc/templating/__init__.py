"""Templates and words: the sandbox, overrides and the cache of compiled code."""
