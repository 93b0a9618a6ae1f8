"""FIR methods. A module named after one registers it; the others hold what they share."""
