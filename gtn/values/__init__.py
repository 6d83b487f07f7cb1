"""What registers hold, and the operators and functions on it."""
